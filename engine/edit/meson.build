engine_sources += files(
  'clipboard.c',
  'delta.c',
  'editor.c',
  'elements.c',
  'references.c',
  'scenarios.c',
  'split.c',
)
