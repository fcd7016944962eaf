// Usage: npm run bench [-- codec growth hooks size types]
import { cpus } from 'node:os'

process.env.NODE_ENV = 'production'

// Each is loaded only when it runs, after the line above.
const suites: Record<string, () => Promise<void>> = {
  codec: async () => (await import('./codec')).benchCodec(),
  growth: async () => (await import('./growth')).benchGrowth(),
  hooks: async () => (await import('./hooks')).benchHooks(),
  size: async () => (await import('./size')).benchSize(),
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
