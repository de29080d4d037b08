# Cairo and Pango without GTK, so that the terminal draws the same pictures as the window.
drawing_deps = [
  plenum_dep,
  dependency('pangocairo', include_type: 'system'),
  dependency('graphene-1.0', include_type: 'system'),
]
drawing_sources = files(
  'axis.c',
  'painter.c',
  'symbols.c',
  'view-state.c',
)
drawing_folders = ['map', 'chart', 'pages']
foreach folder: drawing_folders
  subdir(folder)
endforeach

drawing_includes = include_directories('.', drawing_folders)
drawing_dep = declare_dependency(
  link_with: static_library('drawing', drawing_sources, include_directories: drawing_includes,
    dependencies: drawing_deps),
  include_directories: drawing_includes,
  dependencies: drawing_deps,
)
