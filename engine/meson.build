gio_dep = dependency('gio-2.0', version: '>= 2.74')

# Each layer adds its sources and libraries.
engine_sources = []
engine_deps = [gio_dep, cc.find_library('m')]

subdir('model')
subdir('io')
subdir('edit')
subdir('physics')
subdir('simulate')
subdir('study')
subdir('optimize')
subdir('training')
subdir('store')
subdir('formats')

# Raise it when a public record changes its size; tests/release notices that.
soversion = 1

libplenum = shared_library('plenum', engine_sources,
  dependencies: engine_deps,
  # A program's function of the same name must not take the place of one of the library's.
  link_args: cc.get_supported_link_arguments('-Wl,-Bsymbolic-functions'),
  gnu_symbol_visibility: 'hidden',
  soversion: soversion,
  install: true,
)
plenum_dep = declare_dependency(
  link_with: libplenum,
  include_directories: include_directories('.'),
  dependencies: [gio_dep, cc.find_library('m')],
)
import('pkgconfig').generate(libplenum,
  description: 'Simulation and optimization of gas networks under target-value control',
  subdirs: 'plenum',
  requires: gio_dep,
)

# For the few tests that look behind the public interface.
plenum_private_dep = declare_dependency(
  link_whole: static_library('plenum-private', objects: libplenum.extract_all_objects(recursive: false),
    build_by_default: false),
  include_directories: include_directories('.'),
  dependencies: engine_deps,
)

# The public interface. A header that has been released stays at its path.
install_headers(
  'edit/editor.h',
  'edit/operations.h',
  'formats/case-json.h',
  'formats/file.h',
  'formats/import.h',
  'formats/result-table.h',
  'formats/text-file.h',
  'formats/timeline-table.h',
  'model/case.h',
  'model/channel.h',
  'model/check.h',
  'model/choice.h',
  'model/error.h',
  'model/field.h',
  'model/gas-presets.h',
  'model/gas.h',
  'model/layout.h',
  'model/linkage.h',
  'model/network.h',
  'model/problem.h',
  'model/quantity.h',
  'model/result.h',
  'model/scenario.h',
  'model/timeline.h',
  'model/units.h',
  'optimize/comparison.h',
  'optimize/optimize.h',
  'physics/constants.h',
  'physics/explain.h',
  'physics/friction.h',
  'physics/gas-law.h',
  'physics/targets.h',
  'simulate/run.h',
  'store/project.h',
  'training/debrief.h',
  'training/disturbance.h',
  'training/exercise.h',
  'training/lessons.h',
  'training/score.h',
  'training/session.h',
  'training/wording.h',
  subdir: 'plenum',
  preserve_path: true,
)
