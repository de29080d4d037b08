engine_tests += [
  'formats/case-json',
  'formats/limits',
  'formats/locale',
  'formats/timeline-table',
]

test('formats-result-table',
  executable('test-formats-result-table', 'test-result-table.c',
    dependencies: [support_dep, dependency('libarchive')]),
  env: test_env, protocol: 'tap', suite: 'engine')

localedef = find_program('localedef', required: false)
if localedef.found() and import('fs').exists('/usr/share/i18n/locales/de_DE')
  custom_target('de_DE',
    output: 'de_DE',
    command: [localedef, '-i', 'de_DE', '-f', 'ISO-8859-1', '@OUTDIR@/de_DE'],
    build_by_default: true,
  )
endif
