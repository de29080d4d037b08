# Debian's own Python is the one that has the AT-SPI module.
script_python = find_program('/usr/bin/python3', 'python3')
script_env = {
  'PYTHONPATH': meson.current_source_dir(),
  'PYTHONDONTWRITEBYTECODE': '1',
  'LC_ALL': 'C.UTF-8',
}

# Each of these builds Plenum anew, on every core. Only `./dev test --all` runs them.
foreach origin: ['archive', 'clone']
  test('install-' + origin, script_python,
    args: [files('test-prefix.py'), origin, get_option('gui').to_string()],
    env: script_env, protocol: 'tap', suite: 'rebuild', timeout: 1800, is_parallel: false)
endforeach
test('growth', script_python, args: [files('test-growth.py'), plenum_program], env: script_env,
  protocol: 'tap', suite: 'rebuild', timeout: 1800, is_parallel: false)

if get_option('gui')
  test('install-metadata', script_python,
    args: [files('test-metadata.py'), meson.project_build_root() / 'data'],
    depends: [plenum_program, desktop_file, metainfo_file, compiled_schemas],
    env: script_env, protocol: 'tap', suite: 'install', timeout: 120)
endif

test('install-portal',
  executable('test-portal', 'test-portal.c', dependencies: [plenum_dep, ui_support_dep, sqlite_dep]),
  env: {'FLATPAK_ID': app_id, 'XDG_CACHE_HOME': meson.current_build_dir()}, protocol: 'tap',
  suite: 'install', timeout: 120)

test('install-commands', script_python, args: [files('test-commands.py'), plenum_program],
  env: script_env, protocol: 'tap', suite: 'install', timeout: 300)
