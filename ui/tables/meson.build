ui_sources += files(
  'table-kinds.c',
  'table.c',
) + gnome.compile_resources('tables-resources', 'tables.gresource.xml', c_name: 'tables')
