foreach name: ['map', 'picture']
  program = executable('test-canvas-' + name, 'test-@0@.c'.format(name),
    dependencies: [support_dep, drawing_dep])
  test('canvas-' + name, program, env: test_env, protocol: 'tap', suite: 'window')
endforeach

if not get_option('gui')
  subdir_done()
endif

desk = static_library('desk', 'desk.c', dependencies: [window_test_dep, ui_dep.partial_dependency(
  compile_args: true, includes: true)])
foreach name: ['canvas', 'inspector']
  program = executable('test-' + name, 'test-@0@.c'.format(name), link_with: desk,
    dependencies: [window_test_dep, ui_dep])
  test(name, on_display, args: [display_args, program], env: test_env, protocol: 'tap',
    suite: 'window', timeout: 300)
endforeach
