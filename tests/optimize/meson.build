instances_dep = declare_dependency(
  link_with: static_library('instances', 'instances.c', dependencies: support_dep),
  include_directories: include_directories('.'),
  dependencies: support_dep,
)

foreach name: ['combinations', 'comparison', 'goals', 'restrictions', 'seeded', 'solver']
  program = executable('test-optimize-' + name, 'test-@0@.c'.format(name),
    dependencies: [instances_dep, name in ['combinations', 'seeded', 'solver'] ? plenum_private_dep : []])
  test('optimize-' + name, program, env: test_env, protocol: 'tap', suite: 'engine', timeout: 1200)
endforeach
