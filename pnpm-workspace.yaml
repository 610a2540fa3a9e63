packages:
  - packages/*

allowBuilds:
  pnpm: true
  "@swc/core": false
  "@parcel/watcher": false
  unrs-resolver: false
  msgpackr-extract: false
