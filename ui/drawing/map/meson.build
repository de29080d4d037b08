drawing_sources += files(
  'labels.c',
  'legend.c',
  'map-drawing.c',
  'map.c',
  'marks.c',
  'picking.c',
  'readings.c',
)
