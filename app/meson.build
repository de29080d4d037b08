# The programs are declared here, so that they are built side by side in this folder.
subdir('terminal')
plenum_program = executable('plenum', terminal_sources, dependencies: terminal_deps, install: true)
