import { expect } from '@playwright/test'
import { button, checkbox, chips, panel, test, writes } from './fixtures'

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true })

for (const url of ['/?page=40', `/?view=list&q=${'long'.repeat(40)}`, '/inventory']) {
  test(`${url.slice(0, 20)} fits the screen`, async ({ page }) => {
    await page.goto(url)
    await expect(page.getByRole('main')).toBeVisible()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  })
}

test('the filter sheet holds a draft until Apply, which is one write', async ({ page }) => {
  await page.goto('/?page=3')
  await button(page, 'Filters').tap()
  const sheet = page.getByRole('dialog')
  const apply = sheet.getByRole('button', { name: 'Apply' })
  await checkbox(page, 'Vases').tap()
  await sheet.getByLabel('Min price').fill('90')
  await sheet.getByLabel('Max price').fill('40')
  await expect(apply).toBeDisabled()
  await sheet.getByLabel('Max price').fill('140')
  await expect(apply).toBeEnabled()
  await expect(page).toHaveURL('/?page=3')

  await apply.tap()
  await expect(page).toHaveURL('/?category=vases&price.min=90&price.max=140')
  await button(page, 'Querent devtools').tap()
  await expect(panel(page, 'URL')).toBeInViewport()
  await expect(writes(page)).toHaveText([/^committed.*push/])
})

test('Undo and closing the sheet both drop the draft', async ({ page }) => {
  await page.goto('/?category=mugs')
  await button(page, 'Filters').tap()
  await checkbox(page, 'Mugs').uncheck()
  await button(page, 'Undo').tap()
  await expect(checkbox(page, 'Mugs')).toBeChecked()

  await checkbox(page, 'Vases').check()
  await button(page, 'Close').tap()
  await expect(chips(page)).toHaveText(['Mugs'])
  await button(page, 'Filters').tap()
  await expect(checkbox(page, 'Vases')).not.toBeChecked()
})
