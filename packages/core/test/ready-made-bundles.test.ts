import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { expect, test } from 'vitest'

const built = fileURLToPath(new URL('../dist/fields.js', import.meta.url))

// Text that only the code of each one has.
const marks = {
  sort: 'a sort by one of',
  range: 'a range such as',
  period: 'periodScalar',
  resolvePeriod: 'setUTCMonth',
  conditions: 'a condition that starts with',
  day: 'a real day',
  timestamp: 'seconds since 1970',
  pageIndex: 'from 1 in a link',
  fromNuqs: 'its nuqs parser',
}

async function bundleOf(name) {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : null),
        load: (id) =>
          id === 'entry' ? `import { ${name} } from ${JSON.stringify(built)}; use(${name})` : null,
      },
    ],
    build: { write: false, minify: false, rolldownOptions: { input: 'entry' } },
  })
  return output[0].code
}

test.each([...Object.keys(marks), 'string'])(
  '%s brings in no other ready-made field',
  async (name) => {
    const code = await bundleOf(name)
    const found = Object.keys(marks).filter((each) => code.includes(marks[each]))
    expect(found).toEqual(name in marks ? [name] : [])
  },
)
