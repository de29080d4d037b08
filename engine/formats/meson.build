json_dep = dependency('json-glib-1.0', version: '>= 1.6')
engine_deps += json_dep
engine_sources += files(
  'case-json-read.c',
  'case-json-write.c',
  'file.c',
  'json-record.c',
  'result-table.c',
  'text-file.c',
)
