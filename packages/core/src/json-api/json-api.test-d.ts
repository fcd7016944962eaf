import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import type { InferState } from '..'
import type { NestedValue } from '../query'
import { createJsonApi, jsonApiQuery, parseJsonApi, stringifyJsonApi } from '.'

const articles = jsonApiQuery({
  sort: ['title', 'date'],
  include: ['author'],
  fields: { people: ['name', 'age'] },
  page: { number: 1 },
  filter: { q: '', state: z.enum(['draft', 'live']).optional() },
})

test('the state follows the schema', () => {
  expectTypeOf<InferState<typeof articles>>().toEqualTypeOf<{
    sort: ('title' | '-title' | 'date' | '-date')[]
    include: 'author'[]
    fields: { people?: ('name' | 'age')[] }
    page: { number: number }
    filter: { q: string; state?: 'draft' | 'live' | undefined }
  }>()
  expectTypeOf(jsonApiQuery({ sort: ['a'] }).defaults).toEqualTypeOf<{ sort: ('a' | '-a')[] }>()
})

test('unknown names are rejected', () => {
  // @ts-expect-error not a sort field
  articles.stringify({ sort: ['age'] })
  // @ts-expect-error not a field of people
  articles.stringify({ fields: { people: ['title'] } })
  // @ts-expect-error not a sort field
  jsonApiQuery({ sort: ['a'] }, { defaults: { sort: ['b'] } })
  // @ts-expect-error not a parameter of this definition
  jsonApiQuery({ sort: ['a'], page: 1 }, { fields: { page: { resetOn: ['filter'] } } })
})

test('parsed parameters follow the options, and can be written', () => {
  expectTypeOf(parseJsonApi('').sort).toEqualTypeOf<string[] | undefined>()
  expectTypeOf(parseJsonApi('').page).toEqualTypeOf<NestedValue | undefined>()
  expectTypeOf(createJsonApi({ parseNumbers: true }).parse('').page).toEqualTypeOf<
    NestedValue<string | number> | undefined
  >()
  stringifyJsonApi(parseJsonApi(''))
  stringifyJsonApi(articles.defaults)
  stringifyJsonApi({ sort: ['a'], locale: 'de' })
  // @ts-expect-error a list is expected
  stringifyJsonApi({ sort: 'a' })
})
