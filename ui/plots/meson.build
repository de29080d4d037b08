ui_sources += files(
  'plots.c',
)
