test('pages', executable('test-pages', 'test-pages.c', 'pdf-text.c',
    dependencies: [support_dep, drawing_dep]),
  env: test_env, protocol: 'tap', suite: 'window', timeout: 300)
