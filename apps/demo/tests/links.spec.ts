import { expect } from '@playwright/test'
import { button, cards, checkbox, chips, issues, link, test } from './fixtures'

test('a broken link keeps what is good, and reports the rest', async ({ page }) => {
  await page.goto('/')
  await link(page, 'Broken link').click()
  await expect(issues(page)).toHaveText([/spoons/, /Min cannot be more than max/, /great/])
  await expect(chips(page)).toHaveText(['Mugs'])
  await expect(cards(page)).toHaveCount(24)

  await page.getByLabel('4 stars and up').check()
  await expect(page).toHaveURL(/rating=4&utm_source=mail$/)
  await expect(issues(page)).toHaveCount(2)
})

test('malformed escapes and a page past the end still show products', async ({ page }) => {
  await page.goto('/?sort=%E0%A4%A&view=%&page=9999&product=x')
  await expect(link(page, 'Page 84')).toHaveAttribute('aria-current', 'page')
  await expect(cards(page)).toHaveCount(8)
  await expect(issues(page)).toHaveText([/sort/, /view/, /product/])
})

test('an old link opens, and a write gives it the current keys', async ({ page }) => {
  await page.goto('/')
  await link(page, 'Old link').click()
  await expect(chips(page)).toHaveText(['“sage”', 'Vases', 'From $40', 'Up to $120'])
  await expect(issues(page)).toHaveCount(0)

  await checkbox(page, 'Lamps').check()
  await expect(page).toHaveURL(/category=vases,lamps/)
  await expect(page).not.toHaveURL(/cat=/)
})

test('Clear all clears an old link too', async ({ page }) => {
  await page.goto('/?search=sage&cat=vases&cost=40-120')
  await button(page, 'Clear all').click()
  await expect(page).toHaveURL('/')
})

test('filters are remembered, a link wins, and cleared stays cleared', async ({ page }) => {
  await page.goto('/')
  await checkbox(page, 'Clocks').check()
  await expect(page).toHaveURL('/?category=clocks')
  await page.goto('/')
  await expect(page).toHaveURL('/?category=clocks')

  await page.goto('/?inStock=true')
  await expect(chips(page)).toHaveText(['In stock'])

  await button(page, 'Clear all').click()
  await expect(page).toHaveURL('/')
  await page.reload()
  await expect(page.getByRole('status')).toHaveText('2,000 products')
})

test('a saved search replaces the filters, in any tab, until it is deleted', async ({
  page,
  context,
}) => {
  await page.goto('/?category=candles&price.max=30&page=2')
  await page.getByLabel('Name this search').fill('Small gifts')
  await button(page, 'Save search').click()
  await expect(button(page, 'Small gifts')).toBeVisible()

  const tab = await context.newPage()
  await tab.goto('/?inStock=true')
  await button(tab, 'Small gifts').click()
  await expect(tab).toHaveURL('/?category=candles&price.max=30')
  await button(tab, 'Delete Small gifts').click()
  await expect(button(page, 'Small gifts')).toBeHidden()
})
