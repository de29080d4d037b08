if not get_option('gui')
  subdir_done()
endif

# For find_program('env'), followed by the test program. xvfb-run is looked up when the test runs,
# since it may be installed after the first build.
xvfb_args = ['xvfb-run', '-a', '-s', '-screen 0 1366x768x24', 'env', 'GDK_BACKEND=x11',
  'GDK_DEBUG=gl-disable', 'GSK_RENDERER=cairo',
  'GTK_A11Y=none', 'GSETTINGS_BACKEND=memory', 'GIO_USE_VFS=local',
  'ADW_DISABLE_PORTAL=1', 'DBUS_SESSION_BUS_ADDRESS=disabled:']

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
  'test-journey.c',
  'test-runs.c',
  'test-simulation.c',
  'test-tour.c',
  dependencies: workbench_dep,
)
foreach group: ['document', 'exchange', 'journey', 'optimizer', 'runs', 'simulation', 'tour']
  test('window-' + group, find_program('env'), args: [xvfb_args, program, '-p', '/' + group],
    depends: [plenum_program, gui_program], env: test_env, protocol: 'tap', suite: 'window',
    timeout: 600)
endforeach

program = executable('bench-document', 'bench-document.c', '../bench/window/turns.c',
  dependencies: workbench_dep)
benchmark('document', find_program('env'), args: [xvfb_args, program], env: test_env, timeout: 1800)
