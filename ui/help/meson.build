ui_deps += [dependency('md4c'), data_dep]
ui_sources += files(
  'help.c',
  'markdown.c',
) + gnome.compile_resources('help-resources', 'help.gresource.xml', c_name: 'help')
