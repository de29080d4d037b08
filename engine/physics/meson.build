engine_sources += files(
  'targets.c',
)
