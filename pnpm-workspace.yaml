packages:
  - packages/*

allowBuilds:
  pnpm: true
  "@swc/core": false
  "@parcel/watcher": false
  unrs-resolver: false
  msgpackr-extract: false

# Loaders and plugins name webpack as a peer, and must get ours.
autoInstallPeers: false
