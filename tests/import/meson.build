engine_tests += [
  'import/gaslib',
]
