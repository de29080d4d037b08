# Each folder names its programs. Suites: engine, terminal, window, install and rebuild.
test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'fatal-warnings',
  'LC_ALL': 'C.UTF-8',
})

# `meson test --setup all` runs the slow suite too.
add_test_setup('quick', exclude_suites: 'rebuild', is_default: true)
add_test_setup('all')

subdir('support')

# 'folder/name' stands for folder/test-name.c.
engine_tests = []
subdir('model')
subdir('edit')
subdir('physics')
subdir('simulate')
subdir('store')
subdir('formats')
subdir('import')
subdir('terminal')
subdir('window')
subdir('optimize')
subdir('accuracy')
subdir('training')
subdir('pages')
subdir('canvas')
subdir('views')
subdir('fuzz')
subdir('install')
subdir('release')
subdir('help')
subdir('german')
subdir('bench')

foreach name: engine_tests
  parts = name.split('/')
  program = executable('test-' + '-'.join(parts), parts[0] / 'test-@0@.c'.format(parts[1]),
    dependencies: [support_dep, sqlite_dep, name == 'simulate/jacobian' ? plenum_private_dep : []])
  test('-'.join(parts), program, env: test_env, protocol: 'tap', suite: 'engine', timeout: 600)
endforeach
