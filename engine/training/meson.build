engine_sources += files(
  'disturbance.c',
  'exercise.c',
  'lessons.c',
  'score.c',
  'session.c',
  'wording.c',
)
