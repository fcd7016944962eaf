import { memoryHistory } from '@querent/core'
import { act, renderHook } from '@testing-library/react'
import { debounce, useQueryState } from 'nuqs'
import { withNuqsTestingAdapter } from 'nuqs/adapters/testing'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { QueryProvider } from '../index'
import { NuqsAdapter } from './index'
import { bypassQueues } from './queues'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms))

function renderUnderOurs(history, options) {
  const wrapper = ({ children }) => (
    <QueryProvider history={history}>
      <NuqsAdapter>{children}</NuqsAdapter>
    </QueryProvider>
  )
  return renderHook(() => useQueryState('q', options), { wrapper }).result
}

// This comes first, since nuqs's queues stay bypassed once they have been found.
test('a nuqs whose queues are not found gets a warning, and writes after its own delay', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { getOwnPropertySymbols } = Object
  vi.spyOn(Object, 'getOwnPropertySymbols').mockImplementation((target) =>
    target === globalThis ? [] : getOwnPropertySymbols(target),
  )
  const history = memoryHistory('/?sig=a%2Fb')
  const result = renderUnderOurs(history)
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('version of nuqs'))
  await act(async () => void result.current[1]('a'))
  expect(history.url).toBe('/?sig=a%2Fb')
  await wait(1000)
  expect([result.current[0], history.url]).toEqual(['a', '/?sig=a%2Fb&q=a'])
})

test("the installed nuqs's queues are found", () => {
  expect(bypassQueues()).toBe(true)
})

test("nuqs's own adapters keep its queues", async () => {
  bypassQueues()
  const onUrlUpdate = vi.fn()
  const { result } = renderHook(() => useQueryState('q', { limitUrlUpdates: debounce(300) }), {
    wrapper: withNuqsTestingAdapter({ onUrlUpdate }),
  })
  await act(async () => void result.current[1]('a'))
  await wait(299)
  expect(onUrlUpdate).not.toHaveBeenCalled()
  await wait(100)
  expect(onUrlUpdate).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({ queryString: '?q=a' }),
  )
})

test('an infinite throttle keeps the value out of the URL, as in nuqs', async () => {
  const history = memoryHistory('/')
  const result = renderUnderOurs(history, { throttleMs: Number.POSITIVE_INFINITY })
  await act(async () => void result.current[1]('a'))
  await wait(1000)
  expect([result.current[0], history.url]).toEqual(['a', '/'])
})
