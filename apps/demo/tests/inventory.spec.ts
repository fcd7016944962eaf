import { expect, type Page } from '@playwright/test'
import { type Product, products } from '../src/catalog/products'
import { hoursSinceRestock } from '../src/inventory/restocks'
import { button, checkbox, issues, link, test } from './fixtures'

const expectRows = (page: Page, rows: readonly Product[]): Promise<void> =>
  expect(page.getByRole('rowheader')).toHaveText(rows.slice(0, 10).map(({ id }) => String(id)))

test('the table sorts by several columns', async ({ page }) => {
  await page.goto('/inventory')
  await button(page, 'Stock').click()
  await expect(page).toHaveURL('/inventory?sort=stock')
  await page.getByRole('button', { name: 'Price' }).click({ modifiers: ['Shift'] })
  await page.getByRole('button', { name: 'Price' }).click({ modifiers: ['Shift'] })
  await expect(page).toHaveURL('/inventory?sort=stock,-price')
  await expectRows(
    page,
    [...products].sort((a, b) => a.stock - b.stock || b.price - a.price),
  )
})

test('the page size, filters, search and columns outlast a reload', async ({ page }) => {
  await page.goto('/inventory')
  await page.getByLabel('Rows per page').selectOption('25 rows')
  await link(page, 'Next page').click()
  await expect(page).toHaveURL('/inventory?size=25&page=2')
  await expect(page.getByRole('rowheader').first()).toHaveText('26')

  await page.getByRole('combobox', { name: 'Category' }).selectOption('Mugs')
  await checkbox(page, 'Colour').uncheck()
  await page.getByLabel('Search inventory').fill('teacup')
  await expect(page).toHaveURL('/inventory?size=25&category=mugs&hide=colour&q=teacup')

  await page.reload()
  await expect(page.getByRole('cell', { name: 'Teacup' })).toHaveCount(25)
  await expect(page.getByRole('columnheader')).toHaveCount(7)
})

test('a max can be typed through values below the min', async ({ page }) => {
  await page.goto('/inventory?page=3&price=20..90')
  const max = page.getByLabel('Max price')
  await max.selectText()
  await max.pressSequentially('15')
  await expect(max).toHaveAttribute('aria-invalid', 'true')
  await expect(page).toHaveURL('/inventory?page=3&price=20..90')
  await max.pressSequentially('0')
  await expect(page).toHaveURL('/inventory?price=20..150')
  await expectRows(
    page,
    products.filter(({ price }) => price >= 20 && price <= 150),
  )
})

test('a period and a condition narrow the rows, and Back returns to the page', async ({ page }) => {
  await page.goto('/inventory?page=3')
  await page.getByRole('combobox', { name: 'Restocked' }).selectOption('Last 7 days')
  await expect(page).toHaveURL('/inventory?restocked=7d')
  await page.getByLabel('Value').fill('few')
  await button(page, 'Add').click()
  await expect(page.getByLabel('Value')).toHaveAttribute('aria-invalid', 'true')
  await page.getByLabel('Value').fill('5')
  await button(page, 'Add').click()
  await expect(page).toHaveURL('/inventory?restocked=7d&where=stock:lt:5')
  await expectRows(
    page,
    products.filter((product) => product.stock < 5 && hoursSinceRestock(product) < 7 * 24),
  )

  await button(page, 'Remove Stock below 5').click()
  await expect(page).toHaveURL('/inventory?restocked=7d')
  await page.evaluate(() => history.go(-3))
  await expectRows(page, products.slice(20))
  await expect(page).toHaveURL('/inventory?page=3')
})

test('a page past the end leads to the last one', async ({ page }) => {
  await page.goto('/inventory?page=999')
  await button(page, 'Go to the last page').click()
  await expect(page).toHaveURL('/inventory?page=200')
})

test('an unknown sort key is dropped alone', async ({ page }) => {
  await page.goto('/inventory')
  await link(page, 'Broken link').click()
  await expect(issues(page)).toHaveText([/5000/, /margin/])
  await expect(page.getByRole('columnheader', { name: 'Price' })).toHaveAttribute(
    'aria-sort',
    'descending',
  )
})
