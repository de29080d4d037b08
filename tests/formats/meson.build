engine_tests += [
  'formats/case-json',
  'formats/result-table',
  'formats/timeline-table',
]
