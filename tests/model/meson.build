engine_tests += [
  'model/check',
  'model/layout',
  'model/timeline',
  'model/units',
]
