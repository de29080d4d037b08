drawing_sources += files(
  'elements.c',
  'labels.c',
  'legend.c',
  'map-drawing.c',
  'map.c',
  'marks.c',
  'picking.c',
  'readings.c',
)
