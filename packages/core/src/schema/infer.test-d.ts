import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import {
  codec,
  createQueryStore,
  defineQuery,
  type InferState,
  json,
  memoryHistory,
} from '../index'

const filters = defineQuery(
  z.object({
    q: z.string().default(''),
    id: z.string(),
    sort: z.enum(['price', 'name']).catch('name'),
    note: z.string().nullable().default(null),
    price: z.object({ min: z.number().default(0), max: z.number() }),
    at: z.object({ x: z.number() }).optional(),
    box: json(z.object({ x: z.number() })),
    size: z.string().default('').transform(Number),
    flag: z.stringbool(),
  }),
)

test('a zod object', () => {
  expectTypeOf<InferState<typeof filters>>().toEqualTypeOf<{
    q: string
    id: string | undefined
    sort: 'price' | 'name'
    note: string | null
    price: { min: number; max?: number | undefined }
    at: { x: number } | undefined
    box: { x: number } | undefined
    size: number
    flag: boolean | undefined
  }>()
})

test('a plain shape', () => {
  const query = defineQuery({
    speed: 500,
    visible: true,
    tags: [] as string[],
    untyped: [],
    ids: [1],
    view: { zoom: 1 },
    page: mini._default(mini.int(), 1),
    hex: codec({ decode: (text) => Number.parseInt(text, 16), encode: (n) => n.toString(16) }),
    name: codec({ decode: (text) => text, encode: (text) => text, default: '' }),
    list: json(z.array(z.number())).default([]),
  })
  expectTypeOf(query.parse('')).toEqualTypeOf<{
    speed: number
    visible: boolean
    tags: string[]
    untyped: string[]
    ids: number[]
    view: { zoom: number }
    page: number
    hex: number | undefined
    name: string
    list: number[]
  }>()
})

test('a readonly object', () => {
  expectTypeOf(defineQuery(z.object({ n: z.int().default(1) }).readonly()).defaults).toEqualTypeOf<{
    readonly n: number
  }>()
})

test('a promise in gives a promise out', () => {
  const searchParams = Promise.resolve<Record<string, string | string[] | undefined>>({})
  expectTypeOf(filters.parse(searchParams)).toEqualTypeOf<Promise<typeof filters.defaults>>()
})

test('derived definitions', () => {
  expectTypeOf(filters.pick('q').extend({ page: 1 }).defaults).toEqualTypeOf<{
    q: string
    page: number
  }>()
})

test('wrong keys and values do not compile', () => {
  const store = createQueryStore({ history: memoryHistory() })
  store.set(filters, (state) => ({ sort: state.q ? 'price' : null, price: { min: 1 } }))
  // @ts-expect-error no such field
  store.set(filters, { qq: '' })
  // @ts-expect-error not an option
  store.set(filters, { sort: 'size' })
  // @ts-expect-error not text
  filters.href('/', { q: 1 })
  // @ts-expect-error no such field
  filters.pick('nope')
  // @ts-expect-error no such field
  defineQuery({ a: 1 }, { fields: { b: {} } })
  // @ts-expect-error no such field
  defineQuery({ a: 1 }, { fields: { a: { resetOn: ['b'] } } })
})

test('wrappers and intersections on the whole', () => {
  const paging = z.object({ page: z.int(), q: z.string().optional() })
  type Filled = { page: number; q: string | undefined }
  expectTypeOf(defineQuery(paging.default({ page: 1 })).defaults).toEqualTypeOf<Filled>()
  expectTypeOf(defineQuery(paging.catch({ page: 1 })).defaults).toEqualTypeOf<Filled>()
  expectTypeOf(
    defineQuery(paging.and(z.object({ n: z.int().default(1) }))).defaults,
  ).toEqualTypeOf<{
    page: number | undefined
    q: string | undefined
    n: number
  }>()
})

test('one or many, and a catch-all', () => {
  const { tag, sizes } = defineQuery({
    tag: z.union([z.string(), z.array(z.string())]),
    sizes: z.object({ all: z.int().default(0) }).catchall(z.int()),
  }).defaults
  expectTypeOf(tag).toEqualTypeOf<string | string[] | undefined>()
  expectTypeOf(sizes.all).toEqualTypeOf<number>()
  expectTypeOf(sizes.other).toEqualTypeOf<number | undefined>()
})
