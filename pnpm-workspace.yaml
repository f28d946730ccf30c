packages:
  - packages/*
  - examples
  - bench
  - tests

# Every dependency that needs a binary ships it, so no install script runs.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - simsimd
