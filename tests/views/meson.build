views_sample_dep = declare_dependency(
  link_with: static_library('views-sample', 'sample.c', dependencies: drawing_dep),
  dependencies: [support_dep, drawing_dep],
)
test('views-figure',
  executable('test-views-figure', 'test-figure.c', dependencies: views_sample_dep),
  env: test_env, protocol: 'tap', suite: 'window', timeout: 300)
if not get_option('gui')
  subdir_done()
endif

test('views-row-effects',
  executable('test-views-row-effects', 'test-row-effects.c',
    dependencies: [views_sample_dep, ui_dep]),
  env: test_env, protocol: 'tap', suite: 'window', timeout: 300)

foreach name: ['plots', 'tables']
  program = executable('test-views-' + name, 'test-@0@.c'.format(name),
    dependencies: [views_sample_dep, window_test_dep, ui_dep])
  test('views-' + name, on_display, args: [display_args, program], env: test_env,
    protocol: 'tap', suite: 'window', timeout: 600)
endforeach

program = executable('bench-views', 'bench-views.c',
  dependencies: [views_sample_dep, window_test_dep, ui_dep])
benchmark('views', on_display, args: [display_args, program], env: test_env, timeout: 1800)
