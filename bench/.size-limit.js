const limits = {
  'define-query': '11.1 kB',
  hooks: '17.1 kB',
  'hooks-on-next': '19.8 kB',
  'parse-and-stringify': '5.5 kB',
}

export default Object.entries(limits).map(([name, limit]) => ({
  name,
  limit,
  path: `imports/${name}.js`,
  import: '*',
  gzip: true,
  modifyEsbuildConfig: (config) => ({
    ...config,
    format: 'esm',
    logLevel: 'error',
    external: ['react', 'next'],
    define: { 'process.env.NODE_ENV': '"production"' },
  }),
}))
