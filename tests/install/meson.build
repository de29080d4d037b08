test('install-portal',
  executable('test-portal', 'test-portal.c', dependencies: [plenum_dep, data_dep, sqlite_dep]),
  env: {'FLATPAK_ID': app_id, 'XDG_CACHE_HOME': meson.current_build_dir()}, protocol: 'tap',
  suite: 'install', timeout: 120)
