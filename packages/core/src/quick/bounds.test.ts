import { expect, test } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { withinBounds } from './bounds'

const NUMBERS = [-1, -0, 0, 0.5, 1, 1.5, 2, 5, 5.5, 6, 2 ** 53, 1e21]
const TEXTS = ['a', 'ab', 'abc', 'abcd', 'abcde', '😀', '😀😀', '😀😀😀', 'a😀']

test.each([
  [z.number().min(0), NUMBERS],
  [z.number().gt(1).lt(5), NUMBERS],
  [z.number().int().positive().max(5), NUMBERS],
  [z.int(), NUMBERS],
  [mini.int().check(mini.gte(1)), NUMBERS],
  [z.string().min(2), TEXTS],
  [z.string().min(1).max(3), TEXTS],
])('passes some values, and only those that zod does (%#)', (schema, values) => {
  const passed = values.filter(withinBounds(schema))
  expect(passed).not.toEqual([])
  expect(passed.map((value) => schema.safeParse(value).data)).toEqual(passed)
})

test.each([
  z.number().multipleOf(2),
  z.int32(),
  z.number().min(0).refine(Boolean),
  z.string().trim().max(3),
  z.email(),
  z.date().min(new Date(0)),
  z.date().min(0),
  z.bigint().min(0n),
])('leaves any other check to zod (%#)', (schema) => {
  expect(withinBounds(schema)).toBeUndefined()
})
