import * as f from '@querent/core/fields'
import { defineQuery } from '@querent/core/mini'
import { act } from '@testing-library/react'
import { expect, test } from 'vitest'
import { renderAt } from '../test/render'
import * as main from './index'
import * as mini from './mini'

const filters = defineQuery({
  price: f.object({ min: f.int({ default: 0 }), max: f.int({ default: 500 }) }),
})

test('the mini entry has all that the main one has', () => {
  expect(Object.keys(mini).sort()).toEqual(Object.keys(main).sort())
})

test('hooks of both entries share a store, and each renders for its own leaf', async () => {
  const renders = []
  const setters = {}
  function Leaf({ entry, path }) {
    const [value, setValue] = entry.useQueryParam(filters, path)
    setters[path] = setValue
    renders.push(`${path}=${value}`)
    return null
  }
  const leaves = (
    <>
      <Leaf entry={mini} path="price.min" />
      <Leaf entry={main} path="price.max" />
    </>
  )
  const { history } = renderAt('/?price.max=90', leaves)
  await act(() => setters['price.min']((min) => min + 5))
  expect(history.url).toBe('/?price.min=5&price.max=90')
  await act(() => setters['price.max'](null))
  expect(history.url).toBe('/?price.min=5')
  expect(renders).toEqual(['price.min=0', 'price.max=90', 'price.min=5', 'price.max=500'])
})
