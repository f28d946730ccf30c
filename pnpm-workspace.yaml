packages:
  - packages/*
  - examples
  - examples/playground
  - bench
  - tests
  - checks

# Every dependency that needs a binary ships it, so no install script runs.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - simsimd
