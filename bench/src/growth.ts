import { createQueryStore, defineQuery, memoryHistory } from '@querent/core'
import { parse } from '@querent/core/query'
import * as z from 'zod'
import { asReceived } from './links'
import { reportTimes } from './report'
import { cpuTime, race } from './timing'

const USUAL_PAIRS = 10
const WIDTH_ROUNDS = 30
const WRITES = 100
const DEEP = '[a]'.repeat(30)

const nest = (depth: number): z.ZodType => (depth ? z.object({ a: nest(depth - 1) }) : z.string())
const query = defineQuery({
  facets: z.record(z.string(), z.string()),
  ids: z.array(z.int().min(1)),
  tree: z.record(z.string(), nest(30)),
})

const pairs: Record<string, (n: number) => string> = {
  'different keys': (n) => `facets[k${n}]=a%20b`,
  'one key repeated': (n) => `ids=${n + 1}`,
  'paths 31 deep': (n) => `tree[k${n}]${DEEP}=x`,
  'every item invalid': (n) => `ids=-${n + 1}`,
}

/** The time for each pair, at 1, 10 and 100 times a usual link. Linear growth keeps it level. */
export async function benchGrowth(): Promise<void> {
  const readers = {
    definition: (link: string) => query.safeParse(link),
    'schema-less': (link: string) => parse(link, { nesting: 'bracket' }),
  }
  for (const [kind, pairAt] of Object.entries(pairs)) {
    for (const [reader, read] of Object.entries(readers)) {
      const perPair: Record<string, number> = {}
      for (const count of [USUAL_PAIRS, USUAL_PAIRS * 10, USUAL_PAIRS * 100]) {
        const link = asReceived(Array.from({ length: count }, (_, n) => pairAt(n)).join('&'))
        const { time = Number.NaN } = await race([link], { time: read }, 5)
        perPair[`${count} pairs`] = time / count
      }
      reportTimes(`Growth, for each pair: ${kind}, ${reader}`, perPair)
    }
  }
}

/** The time of one write to a store, history included, as its definition gets more fields. */
export async function benchWidth(): Promise<void> {
  const link = `/?${Array.from({ length: USUAL_PAIRS }, (_, n) => `k${n}=1`).join('&')}`
  const contenders = [10, 100, 1000].map((count) => ({
    name: `${count} fields`,
    wide: defineQuery(Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, 0]))),
  }))
  const best: Record<string, number> = {}
  for (let round = 0; round < WIDTH_ROUNDS; round++) {
    for (const { name, wide } of contenders) {
      const store = createQueryStore({ history: memoryHistory(link) })
      store.get(wide)
      const start = cpuTime()
      for (let n = 0; n < WRITES; n++) await store.set(wide, { k5: n + 2 })
      best[name] = Math.min(best[name] ?? Infinity, (cpuTime() - start) / WRITES)
    }
  }
  reportTimes('One update in one definition', best)
}
