json_dep = dependency('json-glib-1.0', version: '>= 1.6')
engine_deps += json_dep
engine_sources += files(
  'case-json-read.c',
  'case-json-write.c',
  'file.c',
  'json-parse.c',
  'json-record.c',
  'json-tree.c',
  'result-table.c',
  'text-file.c',
)

engine_deps += [dependency('libxml-2.0', include_type: 'system'), dependency('yaml-0.1')]
engine_sources += files(
  'gaslib.c',
  'gaslib-decisions.c',
  'gaslib-drives.c',
  'gaslib-gas.c',
  'gaslib-network.c',
  'gaslib-nomination.c',
  'gaslib-xml.c',
  'gastransim.c',
  'import.c',
  'import-json.c',
  'import-table.c',
  'matgas.c',
  'matgas-parse.c',
  'matgas-series.c',
  'measure.c',
  'morgen.c',
  'operating-notes.c',
  'operating-plan.c',
  'operating-point.c',
  'pandapipes.c',
  'streubel.c',
  'streubel-network.c',
  'trr154.c',
  'yaml-parse.c',
)

engine_deps += [dependency('libarchive'), dependency('xlsxwriter')]
engine_sources += files(
  'table.c',
  'table-load.c',
  'table-notation.c',
  'table-text.c',
  'table-xlsx-read.c',
  'timeline-table-headings.c',
  'timeline-table-read.c',
  'timeline-table-rows.c',
  'timeline-table-write.c',
  'workbook.c',
)
