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

# A SUNDIALS 7 that was built for MPI, as Debian 13's is, has MPI's types in its interface. Plenum
# never starts MPI.
if cc.compiles('''#include <sundials/sundials_config.h>
                  #if SUNDIALS_VERSION_MAJOR < 7 || !SUNDIALS_MPI_ENABLED
                  #error
                  #endif''', name: 'SUNDIALS needs MPI')
  engine_deps += dependency('mpi', language: 'c', include_type: 'system')
endif

# Lets `#pragma omp simd` vectorize the marked loops at -O2. It needs no OpenMP library.
engine_deps += declare_dependency(compile_args: '-fopenmp-simd')
