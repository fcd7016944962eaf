import { memoryHistory } from '@querent/core'
import { act, render } from '@testing-library/react'
import { Activity, useLayoutEffect } from 'react'
import { describe, expect, test } from 'vitest'
import { QueryProvider, useQueryParam } from '../src/index'
import { failOnConsoleErrors, modes } from './render'

describe.each(modes)('%s', (_name, Mode) => {
  failOnConsoleErrors()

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
