program = executable('test-accuracy', 'test-accuracy.c', 'gastransim.c', 'plot.c', 'reference.c',
  'refinement.c', 'steady.c', 'streubel.c',
  dependencies: [support_dep, drawing_dep, json_dep])
test('accuracy', program, env: test_env, protocol: 'tap', suite: 'engine', timeout: 600)

# Prints the figures of docs/accuracy.md and draws its plots.
run_target('accuracy-page', command: program, env: {
  'G_TEST_SRCDIR': meson.project_source_root() / 'tests',
  'PLENUM_ACCURACY_PLOTS': meson.project_source_root() / 'docs' / 'images',
})
