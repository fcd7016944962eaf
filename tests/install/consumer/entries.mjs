import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const namesOf = (module) => Object.keys(module).sort()
const loaded = []
for (const entry of require('./entries.json')) {
  loaded.push({ entry, esm: namesOf(await import(entry)), cjs: namesOf(require(entry)) })
}
console.log(JSON.stringify(loaded))
