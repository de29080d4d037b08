engine_sources += files(
  'replacement.c',
  'text-file.c',
)
