import { defineQuery, memoryHistory } from '@querent/core'
import { act, render } from '@testing-library/react'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { modes } from '../../../test/render'
import { QueryProvider, useQueryInput } from '../../index'

const filters = defineQuery({ q: '', notes: '', size: 5, open: false, view: 'grid' })

function Form() {
  return (
    <form>
      <input {...useQueryInput(filters, 'q').props} />
      <textarea {...useQueryInput(filters, 'notes').props} />
      <input type="range" min={10} {...useQueryInput(filters, 'size').props} />
      <input type="checkbox" {...useQueryInput(filters, 'open').props} />
      <input type="radio" {...useQueryInput(filters, 'view', { value: 'list' }).props} />
      <input type="radio" {...useQueryInput(filters, 'view', { value: 'grid' }).props} />
    </form>
  )
}

/** The server's HTML for `search`, in a browser that is at `url`. */
function serve(search, url, Mode) {
  const history = memoryHistory(url)
  const app = (
    <Mode>
      <QueryProvider history={history} search={search}>
        <Form />
      </QueryProvider>
    </Mode>
  )
  const container = document.body.appendChild(document.createElement('div'))
  // React 18 warns of layout effects here, since this server has a window.
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  container.innerHTML = renderToString(app)
  error.mockClear()
  const hydrate = async () => {
    await act(async () => render(app, { container, hydrate: true }))
    expect(error).not.toHaveBeenCalled()
  }
  return { history, hydrate, controls: container.querySelector('form').elements }
}

test.each(modes)('edits made before hydration are taken, %s', async (_, Mode) => {
  const { history, hydrate, controls } = serve('notes=old', '/?notes=old', Mode)
  controls.q.value = 'oak'
  controls.notes.value = 'new'
  controls.open.checked = true
  controls.view[0].checked = true
  await hydrate()
  expect(history.url).toBe('/?notes=new&q=oak&open=true&view=list')
  expect([controls.q.value, controls.notes.value]).toEqual(['oak', 'new'])
})

test.each(modes)('untouched HTML that had no query gives way to the link, %s', async (_, Mode) => {
  const { history, hydrate, controls } = serve('', '/?q=elm&open=true', Mode)
  await hydrate()
  expect([history.url, controls.q.value, controls.open.checked]).toEqual([
    '/?q=elm&open=true',
    'elm',
    true,
  ])
})
