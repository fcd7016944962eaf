// Run by hostile.test.ts in a process with a small heap, on the built package.
import assert from 'node:assert/strict'
import * as z from 'zod'
import { createQueryStore, defineQuery, json, memoryHistory } from '../dist/index.js'
import { parse } from '../dist/query.js'

process.env.NODE_ENV = 'production'

const query = defineQuery({
  q: '',
  n: 0,
  at: z.date(),
  ids: z.array(z.int().min(1)).default([]),
  rows: z.array(z.object({ id: z.int() })).default([]),
  byName: z.record(z.string(), z.int()),
  either: z.union([z.string(), z.number()]).nullable(),
  data: json(z.array(z.int())),
})
const codes = (link) => query.safeParse(link).issues.map((issue) => issue.code)

function heapGrowth(run) {
  const used = () => {
    globalThis.gc()
    return process.memoryUsage().heapUsed
  }
  run(0, 1000)
  const before = used()
  run(1000)
  return used() - before
}

const scenarios = {
  async oversized() {
    for (const link of [
      `q=${'x'.repeat(30e6)}`,
      'a&'.repeat(499_000),
      `a${'[a]'.repeat(333_000)}`,
      `a${'.a'.repeat(499_000)}`,
    ]) {
      assert.deepEqual(codes(link), ['too-large'])
    }
    assert.throws(() => parse('a&'.repeat(499_000)), { code: 'too-large' })
    assert.throws(() => parse(`a${'[a]'.repeat(333_000)}`, { nesting: 'bracket' }), {
      code: 'too-large',
    })
    assert.deepEqual(codes({ q: 'é'.repeat(30e6) }), ['too-large'])
    assert.deepEqual(codes({ q: Array(2e6).fill('x') }), ['too-large'])
    const history = memoryHistory()
    const store = createQueryStore({ history })
    for (const patch of [{ q: 'é'.repeat(30e6) }, { ids: Array(2e6).fill(1) }]) {
      const { status, issues } = await store.set(query, patch)
      assert.deepEqual(
        [status, issues.map((issue) => issue.code), history.url],
        ['invalid', ['too-large'], '/'],
      )
    }
  },

  'worst-case'() {
    const long = (text) => text.repeat(Math.floor(999_000 / text.length))
    assert.deepEqual(query.parse('ids[999999999]=1&rows.999999999.id=2').rows, [{ id: 2 }])
    assert.equal(codes('ids=0&'.repeat(10_000)).length, 10_000)
    for (const link of [
      `ids=${long('0,')}`,
      `ids=${long('x,')}`,
      `n=${long('1')}x`,
      `at=${long('1')}`,
      `data=${long('[')}`,
      `data=[${long('"",')}1]`,
    ]) {
      assert.notEqual(codes(link).length, 0)
    }
    for (const link of [
      `q=${long('%FF')}`,
      `q=${long('%FFa')}`,
      `either=${long('~')}`,
      `${long('amp;')}q=1`,
      `byName.${long('%25')}=1`,
      long('&'),
    ]) {
      assert.deepEqual(codes(link), [])
    }
  },

  'million-links'() {
    const history = memoryHistory()
    const store = createQueryStore({ history })
    const served = heapGrowth((from, count = 1_000_000) => {
      for (let n = from; n < from + count; n++) query.parse(`n=${n}&byName.k${n}=1&x${n}`)
    })
    const recreated = heapGrowth((from, count = 30_000) => {
      for (let n = from; n < from + count; n++) {
        const inline = defineQuery({ [`k${n}`]: z.int().default(0) })
        store.subscribe(inline, () => {})()
        history.replace(`/?k${n}=1`)
        store.get(inline)
      }
    })
    assert.ok(
      Math.max(served, recreated) < 2e6,
      `The heap grew by ${served} and ${recreated} bytes`,
    )
    assert.equal(store.search, 'k30999=1')
  },
}

await scenarios[process.argv[2]]()
console.log('ok')
