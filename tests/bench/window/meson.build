if not get_option('gui')
  subdir_done()
endif

program = executable('bench-window', 'bench-window.c', 'turns.c',
  dependencies: [window_test_dep, desktop_dep])
benchmark('window', on_display, args: [display_args, program], env: test_env, timeout: 1800)
