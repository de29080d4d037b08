if not get_option('gui')
  subdir_done()
endif

# The arguments of on_display that come before the test program. Probing for OpenGL is slow and of
# no use under Xvfb; GTK 4.16 renamed the switch for it.
on_display = find_program('on-display')
display_args = ['env', 'GTK_A11Y=none', 'GSETTINGS_BACKEND=memory',
  'DBUS_SESSION_BUS_ADDRESS=disabled:',
  dependency('gtk4').version().version_compare('>= 4.16') ? 'GDK_DISABLE=gl,vulkan'
                                                          : 'GDK_DEBUG=gl-disable']

driver_deps = [ui_deps, dependency('gtk4-x11', include_type: 'system')]
window_test_dep = declare_dependency(
  link_with: static_library('driver', 'driver.c', dependencies: driver_deps),
  include_directories: include_directories('.'),
  dependencies: [support_dep, driver_deps],
)

workbench_dep = declare_dependency(sources: files('workbench.c'),
  dependencies: [window_test_dep, desktop_dep])

program = executable('test-window',
  'main.c',
  'test-document.c',
  'test-exchange.c',
  'test-focus.c',
  'test-journey.c',
  'test-runs.c',
  'test-simulation.c',
  'test-tour.c',
  'test-unsaved.c',
  'test-view.c',
  dependencies: workbench_dep,
)
foreach group: ['document', 'exchange', 'focus', 'journey', 'optimizer', 'runs', 'simulation',
                'tour', 'unsaved', 'view']
  test('window-' + group, on_display, args: [display_args, program, '-p', '/' + group],
    depends: [plenum_program, gui_program], env: test_env, protocol: 'tap', suite: 'window',
    timeout: 600)
endforeach

program = executable('bench-document', 'bench-document.c', '../bench/window/turns.c',
  dependencies: workbench_dep)
benchmark('document', on_display, args: [display_args, program], env: test_env, timeout: 1800)
