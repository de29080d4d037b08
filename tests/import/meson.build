engine_tests += [
  'import/gaslib',
  'import/others',
  'import/published',
]
