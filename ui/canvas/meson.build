ui_sources += files(
  'canvas.c',
  'time-bar.c',
) + gnome.compile_resources('canvas-resources', 'canvas.gresource.xml', c_name: 'canvas')
