import { codec, defineQuery } from '@querent/core'
import { act, screen } from '@testing-library/react'
import { Suspense } from 'react'
import { describe, expect, test } from 'vitest'
import { failOnConsoleErrors, gate, modes, renderAt } from '../../test/render'
import { useDeferredQuery, useQueryStore } from '../index'

const filters = defineQuery({ q: '', page: 1 }, { fields: { q: { debounce: 60_000 } } })

failOnConsoleErrors()

function open(url, source, options, Mode?) {
  const page = { renders: [] }
  function Results() {
    page.store = useQueryStore()
    page.renders.push(useDeferredQuery(source, options))
    return null
  }
  return Object.assign(page, renderAt(url, <Results />, { Mode }))
}

describe.each(modes)('%s', (_, Mode) => {
  test.each([
    ['a setter', ({ store }) => store.set(filters, { page: 2 })],
    ['a navigation', ({ history }) => history.push('?page=2')],
  ])('after %s, a child that suspends keeps its content', async (_, move) => {
    const loading = gate()
    let store
    function List({ page }) {
      if (page === 2) loading.wait()
      return `Page ${page}`
    }
    function Results() {
      store = useQueryStore()
      const [{ page }, isStale] = useDeferredQuery(filters)
      return (
        <main aria-busy={isStale}>
          <Suspense fallback="Loading">
            <List page={page} />
          </Suspense>
        </main>
      )
    }
    const { history } = renderAt('/', <Results />, { Mode })
    const main = screen.getByRole('main')
    await act(async () => move({ store, history }))
    expect([main.textContent, main.getAttribute('aria-busy')]).toEqual(['Page 1', 'true'])
    await act(async () => loading.open())
    expect([main.textContent, main.getAttribute('aria-busy')]).toEqual(['Page 2', 'false'])
  })
})

test('it is stale from the first keystroke, renders for no other, and skips half-typed text', async () => {
  const { store, renders } = open('/', filters, { select: ({ q }) => q })
  for (const q of ['o', 'oa', 'oak']) act(() => void store.set(filters, { q }))
  expect(renders).toEqual([
    ['', false],
    ['', true],
  ])
  await act(() => store.flush())
  expect(renders.slice(2)).toEqual([
    ['', true],
    ['oak', false],
  ])
})

test('what is not selected does not make it stale', () => {
  const { store, renders } = open('/', filters, { select: ({ page }) => page })
  act(() => void store.set(filters, { q: 'a' }))
  expect(renders).toEqual([[1, false]])
})

test('an instance of a class is not stale for ever', () => {
  const site = codec({ decode: (text) => new URL(text), encode: String })
  const { renders } = open('/?site=https://a.test/', { site })
  expect(renders).toEqual([[{ site: new URL('https://a.test/') }, false]])
})

test('a selector that gives a function is not stale for ever', () => {
  const { renders } = open('/?q=a', filters, {
    select:
      ({ q }) =>
      (row) =>
        row.includes(q),
  })
  expect(renders).toEqual([[expect.any(Function), false]])
})
