# The run path finds libplenum under any prefix, with no ldconfig.
installed = {'install': true, 'install_rpath': get_option('prefix') / get_option('libdir')}

# The programs are declared here, so that they are built side by side in this folder.
subdir('terminal')
plenum_program = executable('plenum', terminal_sources, dependencies: terminal_deps,
  kwargs: installed)

if get_option('gui')
  subdir('desktop')
  gui_program = executable('plenum-gui', 'desktop/main.c', dependencies: desktop_dep,
    kwargs: installed)
endif
