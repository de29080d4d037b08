test('german-files', script_python, args: [files('test-files.py'), plenum_program],
  depends: catalogues, env: script_env, protocol: 'tap', suite: 'terminal', timeout: 600)

if get_option('gui')
  program = executable('test-german-window', 'test-window.c', '../window/workbench.c',
    dependencies: [window_test_dep, desktop_dep])
  test('german-window', script_python,
    args: [files('in-german.py'), on_display.full_path(), display_args, program],
    depends: [catalogues, plenum_program], protocol: 'tap', suite: 'window', timeout: 600,
    env: script_env + {
      'G_TEST_SRCDIR': meson.project_source_root() / 'tests',
      'G_TEST_BUILDDIR': meson.project_build_root() / 'tests',
      'G_DEBUG': 'fatal-warnings',
    })
endif
