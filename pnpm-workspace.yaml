packages:
  - packages/*
  - apps/*
  - tests/install
  - bench
  - packages/react/test/react-18

engineStrict: true
autoInstallPeers: false

ignoredBuiltDependencies:
  - esbuild
  - sharp
