subdir('simulate')
subdir('optimize')
subdir('files')
subdir('window')
