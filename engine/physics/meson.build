engine_sources += files(
  'explain.c',
  'friction.c',
  'targets.c',
  'elements/law.c',
  'elements/resistor.c',
  'elements/station.c',
  'elements/status.c',
  'gas/gas-law.c',
)
