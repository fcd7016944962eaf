import { deepStrictEqual } from 'node:assert'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { report } from './report'

const ROUNDS = 8
const FILE = fileURLToPath(new URL('generated.ts', import.meta.url))

/** One kind of field as each library spells it, and a value for it. */
const KINDS = [
  {
    zod: "z.string().default('')",
    plain: "''",
    fields: "f.string({ default: '' })",
    nuqs: "n.parseAsString.withDefault('')",
    value: "'a'",
  },
  {
    zod: 'z.int().default(1)',
    plain: '1',
    fields: 'f.int({ default: 1 })',
    nuqs: 'n.parseAsInteger.withDefault(1)',
    value: '2',
  },
  {
    zod: 'z.boolean().default(false)',
    plain: 'false',
    fields: 'f.boolean({ default: false })',
    nuqs: 'n.parseAsBoolean.withDefault(false)',
    value: 'true',
  },
  {
    zod: "z.enum(['a', 'b']).default('a')",
    plain: "'a'",
    fields: "f.oneOf(['a', 'b'], { default: 'a' })",
    nuqs: "n.parseAsStringLiteral(['a', 'b']).withDefault('a')",
    value: "'b'",
  },
  {
    zod: 'z.array(z.string()).default([])',
    plain: '[] as string[]',
    fields: 'f.list(f.string(), { default: [] })',
    nuqs: 'n.parseAsArrayOf(n.parseAsString).withDefault([])',
    value: "['a']",
  },
] as const

const kindOf = (index: number): (typeof KINDS)[number] => KINDS[index % KINDS.length] ?? KINDS[0]
const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n')
const fields = (spelling: 'zod' | 'plain' | 'fields' | 'nuqs'): string =>
  `{ ${lines(100, (n) => `f${n}: ${kindOf(n)[spelling]},`)} }`
const calls = (hook: string): string =>
  lines(
    50,
    (n) =>
      `export function use${n}() { const [state, set] = ${hook}(query); set({ f${n}: ${kindOf(n).value} }); return state.f${n} }`,
  )

const ZOD = "import * as z from 'zod'"
const QUERENT =
  "import { defineQuery } from '@querent/core'\nimport { useQueryState } from '@querent/react'"
const programs = {
  'Querent and zod': `${ZOD}\n${QUERENT}\nconst query = defineQuery(z.object(${fields('zod')}))\n${calls('useQueryState')}`,
  'Querent, with plain defaults': `${QUERENT}\nconst query = defineQuery(${fields('plain')})\n${calls('useQueryState')}`,
  'Querent, with fields': `import * as f from '@querent/core/fields'\n${QUERENT}\nconst query = defineQuery(${fields('fields')})\n${calls('useQueryState')}`,
  nuqs: `import * as n from 'nuqs'\nconst query = ${fields('nuqs')}\n${calls('n.useQueryStates')}`,
  'floor: the zod schema alone': `${ZOD}\nexport const query = z.object(${fields('zod')})`,
}

/** Milliseconds to check one file. Reading and binding the libraries is not counted. */
function checkTime(source: string): number {
  const options: ts.CompilerOptions = {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => (name === FILE ? source : readFile(name))
  const program = ts.createProgram([FILE], options, host)
  program.getTypeChecker()
  const start = performance.now()
  const errors = program.getSemanticDiagnostics(program.getSourceFile(FILE))
  const time = performance.now() - start
  deepStrictEqual(
    errors.map((error) => error.messageText),
    [],
  )
  return time
}

/** Type-checking a schema of 100 fields with 50 hook calls: the best of several rounds. */
export function benchTypes(): void {
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(programs).map(checkTime))
  const times = Object.keys(programs).map((name, index) => [
    name,
    Math.min(...rounds.map((round) => round[index] ?? Number.NaN)),
  ])
  report('Type-checking 100 fields and 50 hook calls', Object.fromEntries(times), 'ms')
}
