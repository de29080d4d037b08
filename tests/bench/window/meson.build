if not get_option('gui')
  subdir_done()
endif

program = executable('bench-window', 'bench-window.c', 'turns.c',
  dependencies: [window_test_dep, desktop_dep])
benchmark('window', find_program('env'), args: [xvfb_args, program], env: test_env, timeout: 1800)
