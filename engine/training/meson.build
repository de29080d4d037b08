engine_sources += files(
  'exercise.c',
  'lessons.c',
  'score.c',
  'session.c',
  'wording.c',
)
