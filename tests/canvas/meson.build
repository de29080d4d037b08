test('canvas-map', executable('test-canvas-map', 'test-map.c',
    dependencies: [support_dep, drawing_dep]),
  env: test_env, protocol: 'tap', suite: 'window')
