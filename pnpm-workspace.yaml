packages:
  - packages/*
  # These have our facade installed under the name "webpack".
  - e2e/ecosystem
  - e2e/native
  - examples/plugins
  - examples/federation
  # This has React installed.
  - examples/react
  # These install what they use, and nothing else.
  - examples/parser
  - examples/parts

allowBuilds:
  pnpm: true
  "@swc/core": false
  "@parcel/watcher": false
  unrs-resolver: false
  esbuild: false
  msgpackr-extract: false

# Loaders and plugins name webpack as a peer, and must get ours.
autoInstallPeers: false

# An optional peer of the compiler, which lies above it and so can't be a dependency.
publicHoistPattern:
  - "@bundler/disk-cache"
