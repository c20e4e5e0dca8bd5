packages:
  - packages/*
  - apps/*
  - examples/offline
  - test

allowBuilds:
  esbuild: true
  msgpackr-extract: false
  node: true
  workerd: true
