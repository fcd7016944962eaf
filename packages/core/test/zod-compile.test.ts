// This import makes zod compile every schema that is built after it.
import 'zod/compile'
import { expect, test, vi } from 'vitest'
import * as z from 'zod'
import { defineQuery } from '../src/index'
import { followAdvice } from './oracle/advice'
import { generator } from './oracle/cases'
import { forSeeds, judgeField } from './oracle/judge'
import { zod } from './oracle/zod'

test('a conversion under a checked container runs once', () => {
  const decode = vi.fn((page) => page - 1)
  const index = z.codec(z.int(), z.int(), { decode, encode: (at) => at + 1 })
  const query = defineQuery(z.object({ a: z.array(index).max(3) }).refine(() => true))
  expect(query.parse('a=5')).toEqual({ a: [4] })
  expect(decode).toHaveBeenCalledOnce()
  expect(query.stringify({ a: [4] })).toBe('a=5')
})

test('any compiled schema means what zod says', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  forSeeds(7, (random) => {
    const made = generator(zod, random, followAdvice).field()
    judgeField(zod, made, made.schema, random)
  })
})
