import { createRequire } from 'node:module'
import { JSDOM } from 'jsdom'

const { window } = new JSDOM('<main></main>', { url: 'http://localhost/?keep=1&page=2' })
const { document, navigator } = window
Object.assign(globalThis, { window, document, IS_REACT_ACT_ENVIRONMENT: true })
globalThis.navigator ??= navigator

const { createElement } = await import('react')
const { createRoot } = await import('react-dom/client')
const { Pager } = await import('./pager.mjs')
const { QueryProvider } = process.argv.includes('mixed')
  ? createRequire(import.meta.url)('@querent/react')
  : await import('@querent/react')
const { act, until } = await import('./act.cjs')

const root = createRoot(document.querySelector('main'))
await act(async () => root.render(createElement(QueryProvider, null, createElement(Pager))))
await act(async () => document.querySelector('button').click())
await act(() => until(() => window.location.search !== '?keep=1&page=2'))
console.log(`${document.body.textContent} at ${window.location.search}`)
await act(async () => root.unmount())
