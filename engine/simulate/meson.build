engine_sources += files(
  'alarms.c',
  'cells.c',
  'diagnosis.c',
  'equations.c',
  'events.c',
  'newton.c',
  'pass.c',
  'recorder.c',
  'run.c',
  'schedule.c',
  'start-guess.c',
  'start.c',
  'stepper.c',
)

# None of these has a pkg-config file. sundials_core exists from SUNDIALS 7 on.
engine_deps += [
  cc.find_library('sundials_ida'),
  cc.find_library('sundials_nvecserial'),
  cc.find_library('sundials_core', required: false),
  cc.find_library('klu'),
]
