subdir('support')
subdir('drawing')
if not get_option('gui')
  subdir_done()
endif

gnome = import('gnome')
ui_deps = [
  drawing_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]
ui_sources = files('dialogs.c', 'focus-bin.c', 'focus.c', 'view.c')
ui_folders = ['canvas', 'inspector', 'tables', 'plots', 'training', 'help']
foreach folder: ui_folders
  subdir(folder)
endforeach

# Linked whole, since nothing refers to the resources by name.
ui_includes = include_directories('.', ui_folders)
ui_dep = declare_dependency(
  link_whole: static_library('ui', ui_sources, include_directories: ui_includes,
    dependencies: ui_deps),
  include_directories: ui_includes,
  dependencies: ui_deps,
)
