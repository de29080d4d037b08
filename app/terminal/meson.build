terminal_deps = [plenum_dep, dependency('gio-unix-2.0'), json_dep]
terminal_sources = files(
  'command-check.c',
  'command-convert.c',
  'command-import.c',
  'command-runs.c',
  'command-simulate.c',
  'command-steady.c',
  'command-timeline.c',
  'command.c',
  'interrupt.c',
  'main.c',
  'progress.c',
  'simulation.c',
  'summary.c',
)
