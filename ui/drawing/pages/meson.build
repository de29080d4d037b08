drawing_sources += files(
  'booklet.c',
  'debrief-report.c',
  'pictures.c',
  'report.c',
  'sections.c',
  'paper.c',
)
