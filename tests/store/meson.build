projects = static_library('test-projects', 'projects.c', dependencies: [support_dep, sqlite_dep])
foreach name: ['blame', 'drafts', 'format-1', 'interruption', 'migration', 'project', 'writers']
  program = executable('test-store-' + name, 'test-@0@.c'.format(name),
    link_with: projects, dependencies: [support_dep, sqlite_dep])
  test('store-' + name, program, env: test_env, protocol: 'tap', suite: 'engine', timeout: 600)
endforeach
