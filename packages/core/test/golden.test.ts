import { expect, test } from 'vitest'
import { memoryStorage } from '../src/features/memory-storage'
import { createPresets, createQueryStore, memoryHistory, persistQuery } from '../src/index'
import { definitions, presets, read, remembered, written } from './golden-v1'

const stateOf = (name, values) => ({ ...definitions[name].defaults, ...values })

function open(items = {}) {
  const storage = memoryStorage()
  for (const [key, text] of Object.entries(items)) storage.setItem(key, text)
  const contents = () =>
    Object.fromEntries(
      Array.from({ length: storage.length }, (_, index) => [
        storage.key(index),
        storage.getItem(storage.key(index)),
      ]),
    )
  return { storage, contents, store: createQueryStore({ history: memoryHistory() }) }
}

test.each([...written, ...read])('%s reads %s', (name, link, values) => {
  expect(definitions[name].safeParse(link)).toEqual({ value: stateOf(name, values), issues: [] })
})

test.each(written)('%s writes %s', (name, link, values) => {
  // A final `~` is written in its other spelling, which no autolinker cuts off.
  expect(definitions[name].stringify(values)).toBe(link.replace(/~$/, '%7E'))
})

test.each(presets)('%s opens and saves the preset %j', async (name, items, values) => {
  const { store, storage } = open(items)
  await createPresets(store, definitions[name], { storage }).apply('On sale')
  expect(store.get(definitions[name])).toEqual(stateOf(name, values))
  const fresh = open()
  createPresets(store, definitions[name], { storage: fresh.storage }).save('On sale')
  expect(fresh.contents()).toEqual(items)
})

test.each(remembered)('%s restores and remembers %j', (name, items, values) => {
  const { store, storage } = open(items)
  persistQuery(store, definitions[name], { storage, key: 'filters' })
  expect(store.get(definitions[name])).toEqual(stateOf(name, values))
  const fresh = open()
  persistQuery(store, definitions[name], { storage: fresh.storage, key: 'filters' })
  expect(fresh.contents()).toEqual(items)
})
