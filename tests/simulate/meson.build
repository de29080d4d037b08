engine_tests += [
  'simulate/examples',
  'simulate/elements',
  'simulate/jacobian',
  'simulate/properties',
  'simulate/report',
  'simulate/resume',
  'simulate/run',
  'simulate/soak',
]
