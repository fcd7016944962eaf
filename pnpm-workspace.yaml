packages:
  - packages/*
  - apps/*
  - e2e
  - tests/*
  - bench
  - packages/react/test/react-18

engineStrict: true
autoInstallPeers: false

ignoredBuiltDependencies:
  - esbuild
  - sharp
