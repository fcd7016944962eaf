const { defineQuery } = require('@querent/core')
const { QueryProvider, useQueryState } = require('@querent/react')
const { createElement } = require('react')
const { createRoot } = require('react-dom/client')
const { act, until } = require('./act.cjs')
const schema = require('./schema.cjs')

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const filters = defineQuery(schema)

function Pager() {
  const [{ page }, setState] = useQueryState(filters)
  return createElement('button', { type: 'button', onClick: () => setState({ page: 3 }) }, page)
}

test('a click changes the state and the URL', async () => {
  history.replaceState(null, '', '/?keep=1&page=2')
  const main = document.body.appendChild(document.createElement('main'))
  const root = createRoot(main)
  await act(async () => root.render(createElement(QueryProvider, null, createElement(Pager))))
  expect(main.textContent).toBe('2')
  await act(async () => main.firstChild.click())
  await act(() => until(() => location.search !== '?keep=1&page=2'))
  expect([main.textContent, location.search]).toEqual(['3', '?keep=1&page=3'])
  expect(filters.parse(new URL(location.href)).page).toBe(3)
  await act(async () => root.unmount())
}, 60_000)
