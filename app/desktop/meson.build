desktop_sources = files(
  'application.c',
  'document.c',
  'simulation-job.c',
  'window-actions.c',
  'window.c',
) + gnome.compile_resources('desktop-resources', 'desktop.gresource.xml')

# All but main(), so that tests can run the real window.
desktop_dep = declare_dependency(
  link_whole: static_library('desktop', desktop_sources,
    dependencies: [ui_deps, ui_dep.partial_dependency(includes: true)]),
  include_directories: include_directories('.'),
  dependencies: ui_dep,
)
