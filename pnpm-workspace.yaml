packages:
  - packages/*
  - apps/*
  - examples

# esbuild's binary comes in an optional dependency; its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
