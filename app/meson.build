# The programs are declared here, so that they are built side by side in this folder.
subdir('terminal')
plenum_program = executable('plenum', terminal_sources, dependencies: terminal_deps, install: true)

if get_option('gui')
  subdir('desktop')
  executable('plenum-gui', 'desktop/main.c', dependencies: desktop_dep, install: true)
endif
