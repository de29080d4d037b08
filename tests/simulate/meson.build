engine_tests += [
  'simulate/elements',
  'simulate/jacobian',
  'simulate/properties',
  'simulate/report',
  'simulate/run',
]
