engine_sources += files(
  'clipboard.c',
  'continuation.c',
  'delta.c',
  'editor.c',
  'elements.c',
  'references.c',
  'scenarios.c',
  'split.c',
)
