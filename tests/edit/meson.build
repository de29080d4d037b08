engine_tests += [
  'edit/editor',
  'edit/operations',
]
