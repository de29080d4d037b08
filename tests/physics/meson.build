engine_tests += [
  'physics/explain',
  'physics/gas-presets',
]
