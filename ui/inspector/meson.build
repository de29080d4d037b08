ui_sources += files(
  'inspector.c',
) + gnome.compile_resources('inspector-resources', 'inspector.gresource.xml', c_name: 'inspector')
