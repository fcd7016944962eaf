import { memoryHistory } from '@querent/core'
import { render } from '@testing-library/react'
import { Fragment, StrictMode } from 'react'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { QueryProvider } from '../src/index'

/** StrictMode hides some faults and shows others, so most tests run both ways. */
export const modes = [
  ['plain', Fragment],
  ['StrictMode', StrictMode],
]

/** Renders `ui` under a provider on a memory history. */
export function renderAt(url, ui, { Mode = Fragment, ...props } = {}) {
  const history = memoryHistory(url)
  const wrapper = ({ children }) => (
    <Mode>
      <QueryProvider history={history} {...props}>
        {children}
      </QueryProvider>
    </Mode>
  )
  return { history, ...render(ui, { wrapper }) }
}

/** Makes any complaint of React's fail the test that caused it. */
export function failOnConsoleErrors() {
  beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))
  afterEach(() => expect(console.error).not.toHaveBeenCalled())
}

/** Something to suspend on, in the way that React 18 and 19 share. */
export function gate() {
  let isOpen = false
  let resolve
  const opened = new Promise((done) => {
    resolve = done
  })
  return {
    wait() {
      if (!isOpen) throw opened
    },
    open() {
      isOpen = true
      resolve()
    },
  }
}

/** React 18 assigns to `window.event`. A browser lets it undo that, and Vitest's global does not. */
export function emulateWindowEvent() {
  Object.defineProperty(globalThis, 'event', {
    configurable: true,
    get: () => globalThis.jsdom.window.event,
    set: (value) => Object.defineProperty(globalThis, 'event', { value, writable: true }),
  })
}
