import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { defineQuery } from '../../src/index'
import { followAdvice } from './advice'
import { dice, generator } from './cases'
import { forSeeds, judgeField, judgeRoot, refusalOf } from './judge'
import { beyondLinks, zod } from './zod'

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

test('any schema, as a field, means what zod says', () =>
  forSeeds(1, (random) => {
    const made = generator(zod, random, followAdvice).field()
    judgeField(zod, made, made.schema, random)
  }))

test('any object, as a whole definition, means what zod says', () =>
  forSeeds(2, (random) => judgeRoot(zod, generator(zod, random, followAdvice).root(), random)))

test('a schema is accepted or refused, at any depth and at the root, and never crashes', () =>
  forSeeds(3, (random) => {
    const { schema, name } = generator(zod, random).field()
    for (const source of [{ a: schema }, schema]) {
      const code = refusalOf(() => defineQuery(source))?.code
      expect([undefined, 'unsupported-type', 'invalid-default'], name).toContain(code)
    }
  }))

test.each(Object.keys(zod.leaves))('%s alone means what zod says', (name) => {
  const { schema, good = [''], bad = [] } = zod.leaves[name]
  expect(good.filter((input) => !schema.safeParse(input).success)).toEqual([])
  expect(bad.filter((input) => schema.safeParse(input).success)).toEqual([])
  const random = dice(4)
  const made = generator(zod, random, followAdvice).leaf(name)
  judgeField(zod, made, made.schema, random)
})

test.each(beyondLinks)('a type that no link can hold is refused (%#)', (schema) => {
  expect(refusalOf(() => defineQuery({ a: schema }))?.message).toContain(
    'codec({ decode, encode })',
  )
})

describe('the generator has all that zod declares', () => {
  const core = join(dirname(createRequire(import.meta.url).resolve('zod/package.json')), 'v4/core')
  const declared = (file, pattern) =>
    [...readFileSync(join(core, file), 'utf8').matchAll(pattern)].flatMap(([, names]) =>
      names.split(' | ').map((name) => JSON.parse(name)),
    )

  const seen = { type: new Set(), check: new Set(), format: new Set() }
  function visit(part) {
    if (Array.isArray(part)) return part.forEach(visit)
    if (!part?._zod) return
    const { def } = part._zod
    for (const [name, found] of Object.entries(seen)) found.add(def[name])
    visit([...Object.values(def), ...Object.values(def.shape ?? {})])
  }
  visit([...beyondLinks, ...Object.values(zod.leaves).map((leaf) => leaf.schema)])
  for (let seed = 0; seed < 200; seed++) visit(generator(zod, dice(seed * 7919)).field().schema)
  // zod lists `int` among its types, and makes it a format of `number`.
  seen.type.add(z.int().def.format.replace('safe', ''))

  test.each([
    ['type', 'schemas.d.ts', /interface \$ZodTypeDef {\s+type: (.+);/g],
    ['check', 'checks.d.ts', /check: (".+");/g],
    ['format', 'checks.d.ts', /type \$ZodStringFormats = (.+);/g],
  ])('every %s', (name, file, pattern) => {
    const names = declared(file, pattern)
    expect(names.length).toBeGreaterThan(10)
    expect(names.filter((each) => !seen[name].has(each))).toEqual([])
  })
})
