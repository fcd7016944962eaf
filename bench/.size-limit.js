const limits = {
  'mini-define-query': '6.2 kB',
  'mini-hooks': '13.2 kB',
  'define-query': '14.1 kB',
  hooks: '20.9 kB',
  'hooks-on-next': '24.8 kB',
  'parse-and-stringify': '6.1 kB',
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
