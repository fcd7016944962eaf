packages:
  - packages/*
  - apps/*
  - tests/*
  - bench
  - packages/react/test/react-18

engineStrict: true
autoInstallPeers: false

ignoredBuiltDependencies:
  - esbuild
  - sharp
