engine_tests += ['training/session', 'training/disturbance', 'training/lessons']

if not get_option('gui')
  subdir_done()
endif

desk_helpers = files('../pages/pdf-text.c', '../window/workbench.c')
foreach name, helpers: {'desk': desk_helpers, 'exercise-editor': []}
  program = executable('test-training-' + name, 'test-@0@.c'.format(name), 'choose.c', helpers,
    dependencies: [window_test_dep, desktop_dep])
  test('training-' + name, on_display, args: [display_args, program], env: test_env,
    protocol: 'tap', suite: 'window', timeout: 600)
endforeach
