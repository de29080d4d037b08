engine_tests += [
  'store/project',
]
