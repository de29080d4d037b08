engine_sources += files(
  'element-law.c',
  'friction.c',
  'gas-law.c',
  'explain.c',
  'targets.c',
)
