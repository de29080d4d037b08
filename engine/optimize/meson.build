engine_sources += files(
  'comparison.c',
  'plan.c',
)
