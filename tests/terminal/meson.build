foreach name: ['cases', 'commands', 'timeline']
  program = executable('test-terminal-' + name, 'test-@0@.c'.format(name), 'program.c',
    c_args: '-DPLENUM_PROGRAM="@0@"'.format(plenum_program.full_path()),
    dependencies: [support_dep, json_dep])
  test('terminal-' + name, program, depends: plenum_program, env: test_env, protocol: 'tap',
    suite: 'terminal', timeout: 600)
endforeach
