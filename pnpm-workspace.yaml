packages:
  - packages/*
  - apps/*
  - examples/offline
  - test

# Any pnpm 12 runs as it is. Otherwise it would download the version in package.json, and refuse that from a registry
# mirror that serves no signatures.
pmOnFail: ignore

allowBuilds:
  esbuild: true
  msgpackr-extract: false
  node: true
  workerd: true
