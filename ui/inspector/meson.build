ui_sources += files(
  'element-properties.c',
  'field-row.c',
  'gas-properties.c',
  'initial-state.c',
  'inspector.c',
  'property-form.c',
  'property.c',
  'scenario-properties.c',
  'summary.c',
) + gnome.compile_resources('inspector-resources', 'inspector.gresource.xml', c_name: 'inspector')
