import { test as base, type CDPSession, expect } from '@playwright/test'
import { chromiumTab, firefoxTab, type Tab, webkitTab } from '../harness/tab'

export const PORT = Number(process.env.E2E_PORT ?? 4300) - 10

export interface Options {
  engine: 'chromium' | 'firefox' | 'webkit'
}

/** The page of `app.tsx`, worked by real keys and clicks. Controls go by their ids. */
export class FormPage {
  constructor(private readonly tab: Tab) {}

  /** Loads the server's HTML, and leaves it unhydrated. */
  async load(search = ''): Promise<void> {
    // The last page writes its pending URL as it is left, which Firefox's driver takes for arrival.
    await this.run('delete window.hydrate')
    await this.tab.goto(`http://127.0.0.1:${PORT}/${search}`)
    await expect(async () => expect(await this.run('typeof hydrate')).toBe('function')).toPass()
  }

  async hydrate(): Promise<void> {
    await this.run('hydrate()')
    await this.expect('lab.isHydrated').toBe(true)
  }

  async open(search = ''): Promise<void> {
    await this.load(search)
    await this.hydrate()
  }

  run(expression: string): Promise<unknown> {
    return this.tab.evaluate(expression)
  }

  click(id: string): Promise<unknown> {
    return this.tab.click(`#${id}`)
  }

  focus(id: string): Promise<unknown> {
    return this.run(`document.getElementById('${id}').focus()`)
  }

  /** Presses keys, or chords such as `Control+z`, one after another. */
  async press(...chords: string[]): Promise<void> {
    for (const chord of chords) await this.tab.press(chord.split('+'))
  }

  /** Types where the caret is. */
  async type(text: string): Promise<void> {
    for (const key of text) await this.tab.press(key === '@' ? ['Shift', key] : [key])
  }

  /** Selects all of a control's text, deletes it, and types. */
  async retype(id: string, text = ''): Promise<void> {
    await this.focus(id)
    await this.press('Control+a', 'Backspace')
    await this.type(text)
  }

  expect(expression: string): ReturnType<typeof expect.poll> {
    return expect.poll(() => this.run(expression), { message: expression })
  }

  /** Expects something of a control's property. */
  control(id: string, property = 'value'): ReturnType<typeof expect.poll> {
    return this.expect(`document.getElementById('${id}')?.${property}`)
  }

  get search(): ReturnType<typeof expect.poll> {
    return this.expect('decodeURIComponent(location.search).replaceAll("+", " ")')
  }
}

interface Browser {
  tab: Tab
  /** Chromium's protocol, the only one with a way to drive an IME. */
  devtools?: CDPSession
}

export const test = base.extend<{ form: FormPage }, Options & { driven: Browser }>({
  engine: ['chromium', { option: true, scope: 'worker' }],

  // Starting a browser takes longer than any of these tests, so they share one tab.
  driven: [
    async ({ browser, engine }, use, { parallelIndex }) => {
      const page = engine === 'chromium' ? await browser.newPage() : undefined
      const other = (): Promise<Tab> =>
        engine === 'firefox' ? firefoxTab() : webkitTab(PORT + 1 + parallelIndex)
      const tab = page ? chromiumTab(page) : await other()
      await use({ tab, devtools: await page?.context().newCDPSession(page) })
      await (page ?? tab).close()
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  async form({ driven }, use) {
    const form = new FormPage(driven.tab)
    await use(form)
    expect(await form.run('lab.errors')).toEqual([])
  },
})
