engine_tests += [
  'simulate/examples',
  'simulate/elements',
  'simulate/jacobian',
  'simulate/properties',
  'simulate/report',
  'simulate/run',
  'simulate/soak',
]
