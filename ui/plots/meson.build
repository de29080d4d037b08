ui_sources += files(
  'plots-input.c',
  'plots.c',
) + gnome.compile_resources('plots-resources', 'plots.gresource.xml', c_name: 'plots')
