ui_sources += files(
  'control-card.c',
  'controls.c',
  'debrief-view.c',
  'desk.c',
  'desk-actions.c',
  'desk-keep.c',
  'disturbance-form.c',
  'exercise-editor.c',
  'limit-monitor.c',
  'live-run.c',
  'parts.c',
) + gnome.compile_resources('training-resources', 'training.gresource.xml', c_name: 'training')
