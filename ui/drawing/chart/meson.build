drawing_sources += files(
  'chart.c',
  'series.c',
)
