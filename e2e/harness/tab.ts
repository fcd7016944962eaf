import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, type Page } from '@playwright/test'
import puppeteer from 'puppeteer-core'
import { findProgram } from '../../scripts/programs'

/** The little that a scenario needs from a browser, so that one scenario runs in all three. */
export interface Tab {
  goto(address: string): Promise<unknown>
  /** Awaits an expression in the page. */
  evaluate(expression: string): Promise<unknown>
  click(selector: string): Promise<unknown>
  /** Holds keys down together, such as `['Control', 'z']`, and lets them go. */
  press(chord: readonly string[]): Promise<unknown>
  close(): Promise<unknown>
}

interface Keyboard {
  down(key: string): Promise<void>
  up(key: string): Promise<void>
}

/** WebDriver's codes for keys that are no character. */
const KEY_CODES: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowRight: '\uE014',
}

async function pressOn(keyboard: Keyboard, chord: readonly string[]): Promise<void> {
  for (const key of chord) await keyboard.down(key)
  for (const key of [...chord].reverse()) await keyboard.up(key)
}

export function chromiumTab(page: Page): Tab {
  return {
    goto: (address) => page.goto(address),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(`${selector}:visible`),
    press: (chord) => pressOn(page.keyboard, chord),
    close: async () => {},
  }
}

/** Leaves a tab as a new one is: no document, no entries and no listeners of the last test. */
export async function clearTab(page: Page): Promise<void> {
  for (const event of ['console', 'pageerror', 'request']) page.removeAllListeners(event)
  if (page.url() === 'about:blank') return
  await page.goto('about:blank')
  const session = await page.context().newCDPSession(page)
  await session.send('Page.resetNavigationHistory')
  await session.detach()
}

/** Playwright cannot drive the stock Firefox. */
export async function firefoxTab(): Promise<Tab> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX_PATH'),
    timeout: 120_000,
    extraPrefsFirefox: {
      // Automation switches the limit off. This is Firefox's own value.
      'dom.navigation.navigationRateLimit.count': 1000,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.dns.disabled': true,
    },
  })
  const page = await browser.newPage()
  return {
    goto: (address) => page.goto(address),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    press: (chord) => pressOn(page.keyboard, chord),
    close: () => browser.close(),
  }
}

/** WebKitGTK has no headless mode, and speaks W3C WebDriver. */
export async function webkitTab(port: number): Promise<Tab> {
  const driver = spawn(
    findProgram('XVFB_RUN_PATH'),
    ['--auto-servernum', findProgram('WEBKIT_DRIVER_PATH'), '--host=127.0.0.1', `--port=${port}`],
    { detached: true, stdio: 'ignore' },
  )

  async function send<Value>(method: string, path: string, body?: object): Promise<Value> {
    const init = { method, body: JSON.stringify(body) }
    const response = await fetch(`http://127.0.0.1:${port}${path}`, init)
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit: ${path}: ${value.error} ${value.message}`)
    return value
  }

  try {
    await expect(() => send('GET', '/status')).toPass({ timeout: 60_000 })
    const { sessionId } = await send<{ sessionId: string }>('POST', '/session', {
      capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
    })
    const post = <Value>(path: string, body = {}): Promise<Value> =>
      send('POST', `/session/${sessionId}${path}`, body)
    return {
      goto: (url) => post('/url', { url }),
      evaluate: (expression) => post('/execute/sync', { script: `return ${expression}`, args: [] }),
      async click(value) {
        const element = await post<object>('/element', { using: 'css selector', value })
        return post(`/element/${Object.values(element)[0]}/click`)
      },
      press(chord) {
        const keys = chord.map((key) => KEY_CODES[key] ?? key)
        const actions = [
          ...keys.map((value) => ({ type: 'keyDown', value })),
          ...keys.reverse().map((value) => ({ type: 'keyUp', value })),
        ]
        return post('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] })
      },
      close: () => send('DELETE', `/session/${sessionId}`).finally(() => endGroup(driver)),
    }
  } catch (error) {
    await endGroup(driver)
    throw error
  }
}

/** Ends `xvfb-run` with the display and the driver that it started. */
async function endGroup(leader: ChildProcess): Promise<void> {
  if (!leader.pid || leader.exitCode !== null) return
  process.kill(-leader.pid)
  await once(leader, 'exit')
}
