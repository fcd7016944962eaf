import { memoryHistory } from '@querent/core'
import { act, render } from '@testing-library/react'
import { Activity, useLayoutEffect } from 'react'
import { describe, expect, test } from 'vitest'
import { QueryProvider, useQueryDraft, useQueryParam, useQueryPresets } from '../src/index'
import { failOnConsoleErrors, modes } from './render'

describe.each(modes)('%s', (_name, Mode) => {
  failOnConsoleErrors()

  test('a page that is kept hidden cannot write onto the next, by any hook', async () => {
    const history = memoryHistory('/a')
    const schema = { n: 0 }
    let hooks
    function Page() {
      hooks = {
        set: useQueryParam('n', 0)[1],
        draft: useQueryDraft(schema),
        presets: useQueryPresets(schema),
      }
      return null
    }
    const app = (mode) => (
      <Mode>
        <QueryProvider history={history}>
          <Activity mode={mode}>
            <Page />
          </Activity>
        </QueryProvider>
      </Mode>
    )
    const { rerender } = render(app('visible'))
    act(() => {
      hooks.draft.set({ n: 2 })
      hooks.presets.save('three', { n: 3 })
    })
    await act(async () => rerender(app('hidden')))
    await act(async () => history.push('/b'))
    const results = await act(() =>
      Promise.all([hooks.set(1), hooks.draft.apply(), hooks.presets.apply('three')]),
    )
    expect([results.map(({ status }) => status), history.url]).toEqual([
      Array(3).fill('cancelled'),
      '/b',
    ])
  })

  const layouts = {
    'a hook': (history, mode, page) => (
      <QueryProvider history={history}>
        <Activity mode={mode}>{page}</Activity>
      </QueryProvider>
    ),
    'a provider': (history, mode, page) => (
      <Activity mode={mode}>
        <QueryProvider history={history}>{page}</QueryProvider>
      </Activity>
    ),
  }

  test.each(Object.keys(layouts))(
    '%s that was hidden catches up, and writes again',
    async (layout) => {
      const history = memoryHistory('/?n=1')
      const shown = []
      let setN
      function Page() {
        const [n, set] = useQueryParam('n', 0)
        setN = set
        useLayoutEffect(() => void shown.push(n), [n])
        return null
      }
      const page = <Page />
      const app = (mode) => <Mode>{layouts[layout](history, mode, page)}</Mode>
      const { rerender } = render(app('visible'))
      await act(async () => rerender(app('hidden')))
      await act(async () => history.push('/other?n=2'))
      expect(shown).not.toContain(2)
      await act(async () => rerender(app('visible')))
      expect(shown.at(-1)).toBe(2)
      await act(() => setN(3))
      expect([shown.at(-1), history.url]).toEqual([3, '/other?n=3'])
    },
  )
})
