packages:
  - packages/*
  - apps/*
  - tests/install

engineStrict: true
autoInstallPeers: false

ignoredBuiltDependencies:
  - esbuild
  - sharp
