import { type BrowserContext, test as base, expect } from '@playwright/test'
import { App } from './app'
import { type Backend, startBackend } from './backend'
import type { Feature, Host } from './hosts'
import { chromiumTab, clearTab, firefoxTab, webkitTab } from './tab'

export interface Options {
  host: Host
  engine: 'chromium' | 'firefox' | 'webkit'
  /** The test uses up the browser's allowance of history calls, so its tab is not used again. */
  spendsQuota: boolean
}

interface Fixtures {
  app: App
  backend: Backend
  /** Console output that this test provokes on purpose. Any other error or warning fails it. */
  expected: RegExp[]
  /** Skips the test, with the host's reason, if it lacks one of these. */
  needs(...features: Feature[]): void
}

export const test = base.extend<Options & Fixtures, { window: BrowserContext }>({
  // A new window or tab costs Chromium more than most tests do, so a worker's tests share them.
  window: [
    async ({ browser }, use) => {
      const context = await browser.newContext()
      await use(context)
      await context.close()
    },
    { scope: 'worker' },
  ],
  context: ({ window }, use) => use(window),
  async page({ context, spendsQuota }, use) {
    const page = context.pages()[0] ?? (await context.newPage())
    await use(page)
    await clearTab(page)
    if (!spendsQuota) return
    await context.newPage()
    await page.close()
  },

  spendsQuota: [false, { option: true }],
  host: [undefined as never, { option: true }],
  engine: ['chromium', { option: true }],

  expected: async ({ host: _ }, use) => use([]),

  needs: ({ host }, use, info) =>
    use((...features) => {
      for (const feature of features) info.skip(feature in host.lacks, host.lacks[feature])
    }),

  async backend({ context }, use) {
    const backend = await startBackend()
    await context.addCookies([
      { name: 'backend', value: `${backend.port}`, url: 'http://127.0.0.1' },
    ])
    await use(backend)
    backend.close()
  },

  async app({ page, host, engine, expected, backend: _ }, use, { parallelIndex }) {
    const problems: string[] = []
    page.on('pageerror', (error) => problems.push(String(error)))
    page.on('console', (message) => {
      // The browser looks for this by itself whenever a router replaces the head.
      if (message.location().url.endsWith('/favicon.ico')) return
      if (['error', 'warning'].includes(message.type())) problems.push(message.text())
    })
    const tab = await {
      chromium: () => chromiumTab(page),
      firefox: firefoxTab,
      webkit: () => webkitTab(host.port + 50 + parallelIndex),
    }[engine]()
    const app = new App(tab, host)
    try {
      await use(app)
      problems.push(...(await app.run((lab) => lab?.errors ?? [])))
    } finally {
      await tab.close()
    }
    expect(problems.filter((text) => !expected.some((known) => known.test(text)))).toEqual([])
  },
})

export { expect }
