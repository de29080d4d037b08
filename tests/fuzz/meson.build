fuzz_deps = [support_dep, dependency('libarchive')]
test('fuzz-replay', executable('test-fuzz-replay', 'test-replay.c', 'targets.c', dependencies: fuzz_deps),
  env: test_env, protocol: 'tap', suite: 'engine', timeout: 600)

# Only ./run, which sets the compiler and its sanitizers, can link this.
executable('fuzzer', 'fuzzer.c', 'targets.c',
  dependencies: fuzz_deps,
  link_args: '-fsanitize=fuzzer',
  build_by_default: false,
)
