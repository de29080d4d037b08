program = executable('bench-simulate', 'bench-simulate.c', 'cases.c', 'holding.c',
  c_args: '-DPLENUM_PROGRAM="@0@"'.format(plenum_program.full_path()),
  dependencies: support_dep)
benchmark('simulate', program, depends: plenum_program, env: test_env, timeout: 1800)
