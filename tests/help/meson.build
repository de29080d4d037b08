if get_option('gui')
  program = executable('test-help', 'test-help.c', dependencies: [window_test_dep, ui_dep])
  test('help', on_display, args: [display_args, program], env: test_env, protocol: 'tap',
    suite: 'window', timeout: 300)
endif

test('help-links', script_python, args: files('test-links.py'), env: script_env, protocol: 'tap',
  suite: 'install')
