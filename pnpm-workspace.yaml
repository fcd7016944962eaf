packages:
  - packages/*
  - apps/*

engineStrict: true
autoInstallPeers: false

ignoredBuiltDependencies:
  - esbuild
  - sharp
