import { afterEach, expect, test, vi } from 'vitest'
import { warnIfTooOld } from './version'

afterEach(() => void vi.unstubAllGlobals())

test.each([
  ['14.2.30', true],
  ['15.4.1', true],
  ['15.5.0', false],
  ['16.0.0-canary.1', false],
  [undefined, false],
])('Next %s is too old: %s', (version, isTooOld) => {
  const complain = vi.spyOn(console, 'error').mockImplementation(() => {})
  vi.stubGlobal('next', version && { version })
  warnIfTooOld('@querent/react/next')
  const message = expect.stringContaining(`needs Next 15.5 or later, and this app runs ${version}`)
  expect(complain.mock.calls).toEqual(isTooOld ? [[message]] : [])
})
