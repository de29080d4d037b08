terminal_deps = [plenum_dep, dependency('gio-unix-2.0'), json_dep]
terminal_sources = files(
  'command-convert.c',
  'command.c',
  'interrupt.c',
  'main.c',
  'progress.c',
)
