import { defineQuery, memoryHistory } from '@querent/core'
import { act } from '@testing-library/react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { describe, expect, test, vi } from 'vitest'
import { failOnConsoleErrors, modes } from '../../test/render'
import { QueryProvider, useQueryState, useQueryStatus } from '../index'

const filters = defineQuery({ q: '', tags: [] })

function renderWithoutWindow(ui) {
  vi.stubGlobal('window', undefined)
  try {
    return renderToString(ui)
  } finally {
    vi.unstubAllGlobals()
  }
}

describe.each(modes)('%s', (_name, Mode) => {
  failOnConsoleErrors()

  const states = new Set()
  function Page() {
    const [state] = useQueryState(filters)
    states.add(state)
    return <p>{`${state.q}|${state.tags}|${useQueryStatus(filters).isReady}`}</p>
  }
  const app = (props) => (
    <Mode>
      <QueryProvider {...props}>
        <Page />
      </QueryProvider>
    </Mode>
  )

  async function serveAndHydrate(url, props) {
    const container = document.createElement('div')
    container.innerHTML = renderWithoutWindow(app(props))
    const served = container.textContent
    window.history.replaceState(null, '', url)
    states.clear()
    const onRecoverableError = vi.fn()
    const root = await act(async () => hydrateRoot(container, app(props), { onRecoverableError }))
    const hydrated = container.textContent
    act(() => root.unmount())
    expect(onRecoverableError).not.toHaveBeenCalled()
    return [served, hydrated]
  }

  test.each([['?q=%3Cb%3E&tags=x'], ['/p?q=%3Cb%3E&tags=x'], [{ q: '<b>', tags: ['x'] }]])(
    'a deep link given as %j',
    async (search) => {
      expect(await serveAndHydrate('/p?q=%3Cb%3E&tags=x', { search })).toEqual([
        '<b>|x|true',
        '<b>|x|true',
      ])
      expect(states.size).toBe(1)
    },
  )

  test('a static page takes up the URL after hydration', async () => {
    expect(await serveAndHydrate('/p?q=a', {})).toEqual(['||false', 'a||true'])
  })

  test('a memory history renders on the server, and requests share nothing', () => {
    const html = ['a', 'b'].map((q) =>
      renderWithoutWindow(app({ history: memoryHistory(`/?q=${q}`) })),
    )
    expect(html).toEqual(['<p>a||true</p>', '<p>b||true</p>'])
  })
})
