benchmark('optimize', executable('bench-optimize', 'bench-optimize.c', dependencies: instances_dep),
  env: test_env, timeout: 1800)
