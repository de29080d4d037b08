ui_deps += [dependency('md4c'), ui_support_dep]
ui_sources += files(
  'help.c',
  'markdown.c',
) + gnome.compile_resources('help-resources', 'help.gresource.xml', c_name: 'help')
