engine_sources += files(
  'alarms.c',
  'cells.c',
  'diagnosis.c',
  'difference.c',
  'equations.c',
  'events.c',
  'linear.c',
  'newton.c',
  'pass.c',
  'pattern.c',
  'recorder.c',
  'run.c',
  'schedule.c',
  'start-guess.c',
  'start.c',
  'stepper.c',
  'vector.c',
)

# None of these has a pkg-config file. sundials_core exists from SUNDIALS 7 on.
engine_deps += [
  cc.find_library('sundials_ida'),
  cc.find_library('sundials_nvecserial'),
  cc.find_library('sundials_core', required: false),
  cc.find_library('amd'),
]

# Lets `#pragma omp simd` vectorize the marked loops at -O2. It needs no OpenMP library.
engine_deps += declare_dependency(compile_args: '-fopenmp-simd')
