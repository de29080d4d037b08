if not get_option('gui')
  subdir_done()
endif

test('window-map', executable('test-window-map', 'test-map.c', dependencies: [support_dep, ui_dep]),
  env: test_env, protocol: 'tap', suite: 'window')

program = executable('test-window', 'test-window.c', dependencies: [support_dep, desktop_dep])
xvfb_run = find_program('xvfb-run', required: false, disabler: true)
test('window', xvfb_run,
  args: ['-a', '-s', '-screen 0 1366x768x24', 'env', 'GDK_BACKEND=x11', 'GSK_RENDERER=cairo',
    'GTK_A11Y=none', 'GSETTINGS_BACKEND=memory', 'GIO_USE_VFS=local', 'ADW_DISABLE_PORTAL=1',
    'DBUS_SESSION_BUS_ADDRESS=disabled:', program],
  env: test_env, protocol: 'tap', suite: 'window', timeout: 300)
