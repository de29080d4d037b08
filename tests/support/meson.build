support_dep = declare_dependency(
  link_with: static_library('support', 'build.c', 'busy-day.c', 'files.c', 'random-case.c', 'scratch.c',
    'import.c',
    include_directories: '..', dependencies: plenum_dep),
  include_directories: include_directories('..'),
  dependencies: plenum_dep,
)
