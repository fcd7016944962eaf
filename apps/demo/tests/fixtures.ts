import { test as base, expect, type Locator, type Page } from '@playwright/test'

/** Playwright's `test`, which also fails on a console error or a request to another origin. */
export const test = base.extend({
  context: async ({ context, baseURL }, use) => {
    const faults: string[] = []
    context.on('weberror', (event) => faults.push(event.error().message))
    context.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) faults.push(message.text())
    })
    context.on('request', (request) => {
      if (new URL(request.url()).origin !== baseURL) faults.push(`Requested ${request.url()}`)
    })
    await use(context)
    expect(faults).toEqual([])
  },
})

export const checkbox = (page: Page, name: string): Locator => page.getByRole('checkbox', { name })

export const button = (page: Page, name: string): Locator =>
  page.getByRole('button', { name, exact: true })

export const link = (page: Page, name: string): Locator =>
  page.getByRole('link', { name, exact: true })

export const cards = (page: Page): Locator =>
  page.getByRole('list', { name: 'Products' }).getByRole('listitem')

export const chips = (page: Page): Locator => page.getByRole('button', { name: /^Remove/ })

/** A section of the devtools. */
export const panel = (page: Page, name: string): Locator => page.getByRole('region', { name })

export const writes = (page: Page): Locator => panel(page, 'Writes').getByRole('listitem')

export const issues = (page: Page): Locator => panel(page, 'Issues').getByRole('listitem')

/** Stops the page's timers, so that no debounce ends until the test runs the clock. */
export async function openWithClockPaused(page: Page, url: string): Promise<void> {
  await page.clock.install({ time: 0 })
  await page.goto(url)
  await expect(page.getByRole('main')).toBeVisible()
  await page.clock.pauseAt(3_600_000)
}
