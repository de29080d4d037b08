engine_tests += [
  'model/check',
  'model/timeline',
]
