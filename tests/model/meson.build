engine_tests += [
  'model/timeline',
]
