if not get_option('gui')
  subdir_done()
endif

program = executable('test-window', 'test-window.c', dependencies: [support_dep, desktop_dep])
# xvfb-run is looked up when the test runs, since it may be installed after the first build.
test('window', find_program('env'),
  args: ['xvfb-run', '-a', '-s', '-screen 0 1366x768x24', 'env', 'GDK_BACKEND=x11', 'GSK_RENDERER=cairo',
    'GTK_A11Y=none', 'GSETTINGS_BACKEND=memory', 'GIO_USE_VFS=local', 'ADW_DISABLE_PORTAL=1',
    'DBUS_SESSION_BUS_ADDRESS=disabled:', program],
  env: test_env, protocol: 'tap', suite: 'window', timeout: 300)
