drawing_sources += files(
  'chart.c',
  'figure.c',
  'series.c',
)
