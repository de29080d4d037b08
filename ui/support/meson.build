# What both programs need from the system around them. It uses no GTK.
folders = configuration_data()
folders.set_quoted('SOURCE_FOLDER', meson.project_source_root())
folders.set_quoted('BUILD_FOLDER', meson.project_build_root())
folders.set_quoted('DATA_FOLDER', get_option('prefix') / datadir)
folders.set_quoted('LOCALE_FOLDER', get_option('prefix') / get_option('localedir'))
configure_file(output: 'folders-private.h', configuration: folders)

ui_support_dep = declare_dependency(
  link_with: static_library('ui-support', 'hangup.c', 'portal.c', 'resources.c', compiled_schemas,
    dependencies: [gio_dep, sqlite_dep]),
  include_directories: include_directories('.'),
  dependencies: gio_dep,
)
