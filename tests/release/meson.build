# What was written against a release must keep working. Nothing here with a version in its name may
# change, except to correct a result that was wrong.

# Built here too, so that the linters know how to compile it; the test builds it as a user would.
executable('client-0.1.0', 'client-0.1.0.c', 'interface-0.1.0.c', dependencies: plenum_dep)

test('release-library', script_python,
  args: [files('test-library.py'), meson.project_build_root(), soversion.to_string()],
  depends: [plenum_program, catalogues, get_option('gui') ? [gui_program, desktop_file, metainfo_file] : []],
  env: script_env, protocol: 'tap', suite: 'install', timeout: 600)

test('release-commands', script_python,
  args: [files('test-commands.py'), plenum_program, files('commands-0.1.0.json')],
  env: script_env, protocol: 'tap', suite: 'terminal', timeout: 600)
