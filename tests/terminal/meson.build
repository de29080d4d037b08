terminal_test_dep = declare_dependency(
  link_with: static_library('terminal-test', 'program.c', 'keyboard.c',
    c_args: '-DPLENUM_PROGRAM="@0@"'.format(plenum_program.full_path()),
    dependencies: support_dep),
  dependencies: [support_dep, json_dep],
)
foreach name: ['batch', 'cases', 'commands', 'export', 'keyboard', 'optimize', 'shell', 'timeline']
  program = executable('test-terminal-' + name, 'test-@0@.c'.format(name),
    dependencies: terminal_test_dep)
  test('terminal-' + name, program, depends: plenum_program, env: test_env, protocol: 'tap',
    suite: 'terminal', timeout: 600)
endforeach
