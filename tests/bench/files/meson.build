benchmark('files', executable('bench-files', 'bench-files.c', 'tiling.c', dependencies: support_dep),
  env: test_env, timeout: 1800)
