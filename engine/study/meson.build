engine_sources += files(
  'comparison.c',
  'operating-notes.c',
  'operating-plan.c',
  'operating-point.c',
)
