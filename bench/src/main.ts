// Usage: npm run bench [-- typed schemaless growth width hooks jsdom size next types]
import { cpus } from 'node:os'

process.env.NODE_ENV = 'production'

// Each is loaded only when it runs, after the line above.
const suites: Record<string, () => Promise<void>> = {
  typed: async () => (await import('./typed')).benchTyped(),
  schemaless: async () => (await import('./schemaless')).benchSchemaless(),
  growth: async () => (await import('./growth')).benchGrowth(),
  width: async () => (await import('./growth')).benchWidth(),
  hooks: async () => (await import('./hooks')).benchHooks(),
  jsdom: async () => (await import('./jsdom')).benchJsdom(),
  size: async () => (await import('./size')).benchSize(),
  next: async () => (await import('./next-size')).benchNextSize(),
  types: async () => (await import('./types')).benchTypes(),
}

const wanted = process.argv.slice(2)
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`)
console.log('The last column is each figure over the first. Less is better.')
for (const name of wanted.length ? wanted : Object.keys(suites)) {
  const suite = suites[name]
  if (!suite) throw new Error(`No suite "${name}". There are: ${Object.keys(suites).join(', ')}.`)
  await suite()
}
