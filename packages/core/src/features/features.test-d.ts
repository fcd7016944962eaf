import { expectTypeOf, test } from 'vitest'
import {
  createPresets,
  createQueryStore,
  defineQuery,
  memoryHistory,
  persistQuery,
  rawParams,
  retainParams,
  type WriteResult,
  watchParams,
} from '../index'

const filters = defineQuery({ q: '', page: 1 })
const store = createQueryStore({ history: memoryHistory() })

test('a watcher gets the type of its field', () => {
  const watchers = watchParams(store)
  watchers.register('q', (value) => expectTypeOf(value).toEqualTypeOf<string | undefined>())
  watchers.register(filters, 'page', (value, { previous }) => {
    expectTypeOf(value).toEqualTypeOf<number>()
    expectTypeOf(previous).toEqualTypeOf<number>()
  })
  // @ts-expect-error no such field
  watchers.register(filters, 'size', () => {})
})

test('presets take values of their definition, and any Web Storage', () => {
  const presets = createPresets(store, filters, { storage: () => localStorage })
  expectTypeOf(presets.save('a', { page: 2 })).toEqualTypeOf<boolean>()
  // @ts-expect-error a page is a number
  presets.save('a', { page: '2' })
  persistQuery(store, filters, { storage: sessionStorage, key: 'a' })
  // @ts-expect-error remembered state needs a key
  persistQuery(store, filters, { storage: sessionStorage })
})

test('a draft is typed by the definition of each call', () => {
  const draft = store.begin()
  expectTypeOf(draft.get(filters)).toEqualTypeOf<{ q: string; page: number }>()
  // @ts-expect-error a page is a number
  draft.set(filters, { page: '2' })
})

test('retainParams takes names or a definition', () => {
  expectTypeOf(retainParams('/', '', filters)).toEqualTypeOf<string>()
  // @ts-expect-error names come as a list
  retainParams('/', '', 'lang')
})

test('raw writes have options and a result on a store, and neither in a transaction', () => {
  expectTypeOf(rawParams(store).clear({ history: 'push' })).toEqualTypeOf<Promise<WriteResult>>()
  store.transaction((tx) => {
    expectTypeOf(rawParams(tx).clear).toEqualTypeOf<() => void>()
    expectTypeOf(rawParams(tx)).not.toHaveProperty('subscribe')
  })
})
