import { expect, test } from 'vitest'
import { createQueryStore, defineQuery, memoryHistory } from '../index'
import { internalsOf } from './core'
import { patching } from './patch'
import { valueAt } from './reading'

/** How often one update, and reading its result, touch anything that has an entry for each field. */
async function stepsOfUpdate(size) {
  const names = Array.from({ length: size }, (_, index) => `k${index}`)
  const query = defineQuery(Object.fromEntries(names.map((name) => [name, 0])), {
    fields: Object.fromEntries(
      names.map((name) => [name, { resetOn: name === 'k2' ? ['k1'] : undefined }]),
    ),
  })
  const store = createQueryStore({ history: memoryHistory('/?k2=5&k3=7') })
  const { inspect, write } = internalsOf(store)
  const plan = query['~plan']
  const first = inspect(plan)

  let steps = 0
  const counted = (target) =>
    new Proxy(target, {
      get(_target, name) {
        steps++
        return typeof target[name] === 'function' ? target[name].bind(target) : target[name]
      },
    })
  first.defaults = counted(first.defaults)
  plan.defaults = counted(plan.defaults)
  plan.options.fields = counted(plan.options.fields)
  plan.order = counted(plan.order)
  plan.fields = counted(plan.fields)

  await write(patching(query, (k1) => k1 + 1, 'k1'))
  expect([store.search, valueAt(inspect(plan), 'k1')]).toEqual(['k3=7&k1=1', 1])
  return steps
}

test('an update takes the same steps among 1,000 fields as among 10', async () => {
  const few = await stepsOfUpdate(10)
  expect(few).toBeGreaterThan(0)
  expect(await stepsOfUpdate(1000)).toBe(few)
})

test('a part that a reset leaves equal keeps its identity', () => {
  const query = defineQuery({ view: { layers: ['a'], zoom: 1 }, n: 0 })
  const store = createQueryStore({ history: memoryHistory('/?view.zoom=2') })
  const { layers } = store.get(query).view
  store.set(query, { view: undefined })
  const { view } = store.get(query)
  store.set(query, { n: 1 })
  expect(view.layers).toBe(layers)
  expect(store.get(query).view).toBe(view)
})
