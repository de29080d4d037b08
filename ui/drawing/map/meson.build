drawing_sources += files(
  'legend.c',
  'map-drawing.c',
  'map.c',
)
