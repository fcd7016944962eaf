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

# It imports this without naming it, and would get the copy of a later version.
packageExtensions:
  react-router-dom@6.4.0:
    dependencies:
      "@remix-run/router": 1.0.0
