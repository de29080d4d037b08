support_dep = declare_dependency(
  link_with: static_library('support', 'files.c',
    include_directories: '..', dependencies: plenum_dep),
  include_directories: include_directories('..'),
  dependencies: plenum_dep,
)
