if not get_option('gui')
  subdir_done()
endif

gnome = import('gnome')
ui_deps = [
  plenum_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]
ui_sources = files(
  'axis.c',
  'canvas.c',
  'chart.c',
  'inspector.c',
  'legend.c',
  'map-drawing.c',
  'map.c',
  'painter.c',
  'plots.c',
  'series.c',
  'symbols.c',
  'table-kinds.c',
  'table.c',
  'time-bar.c',
  'view-state.c',
  'view.c',
) + gnome.compile_resources('ui-resources', 'ui.gresource.xml')

# Linked whole, since nothing refers to the resources by name.
ui_dep = declare_dependency(
  link_whole: static_library('ui', ui_sources, dependencies: ui_deps),
  include_directories: include_directories('.'),
  dependencies: ui_deps,
)
