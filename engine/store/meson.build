sqlite_dep = dependency('sqlite3', version: '>= 3.35')
engine_deps += [sqlite_dep, dependency('zlib')]
engine_sources += files(
  'block.c',
  'database.c',
  'format-1.c',
  'input.c',
  'packed-timeline.c',
  'project.c',
  'runs.c',
  'schema.c',
  'seal.c',
  'table.c',
)
