engine_sources += files(
  'debrief.c',
  'disturbance.c',
  'exercise.c',
  'lessons.c',
  'score.c',
  'session.c',
  'wording.c',
)
