views_sample_dep = declare_dependency(
  link_with: static_library('views-sample', 'sample.c', dependencies: drawing_dep),
  dependencies: [support_dep, drawing_dep],
)
test('views-figure',
  executable('test-views-figure', 'test-figure.c', dependencies: views_sample_dep),
  env: test_env, protocol: 'tap', suite: 'window', timeout: 300)
