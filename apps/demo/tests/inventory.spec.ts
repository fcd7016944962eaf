import { expect } from '@playwright/test'
import { products } from '../src/catalog/products'
import { button, checkbox, issues, link, test } from './fixtures'

test('the table sorts by several columns', async ({ page }) => {
  await page.goto('/inventory')
  await button(page, 'Stock').click()
  await expect(page).toHaveURL('/inventory?sort=stock')
  await page.getByRole('button', { name: 'Price' }).click({ modifiers: ['Shift'] })
  await page.getByRole('button', { name: 'Price' }).click({ modifiers: ['Shift'] })
  await expect(page).toHaveURL('/inventory?sort=stock,-price')

  const expected = [...products].sort((a, b) => a.stock - b.stock || b.price - a.price)
  await expect(page.getByRole('rowheader')).toHaveText(
    expected.slice(0, 10).map(({ id }) => String(id)),
  )
})

test('page, filter and fields are JSON:API parameters', async ({ page }) => {
  await page.goto('/inventory')
  await page.getByLabel('Rows per page').selectOption('25 rows')
  await link(page, 'Next page').click()
  await expect(page).toHaveURL(/page%5Bnumber%5D=2/)
  await expect(page.getByRole('rowheader').first()).toHaveText('26')

  await page.getByRole('combobox', { name: 'Category' }).selectOption('Mugs')
  await checkbox(page, 'Colour').uncheck()
  await page.getByLabel('Search inventory').fill('teacup')
  await expect
    .poll(() => Object.fromEntries(new URL(page.url()).searchParams))
    .toEqual({
      'page[size]': '25',
      'filter[category]': 'mugs',
      'filter[q]': 'teacup',
      'fields[products]': 'name,category,price,rating,stock',
    })

  await page.reload()
  await expect(page.getByRole('cell', { name: 'Teacup' })).toHaveCount(25)
  await expect(page.getByRole('columnheader')).toHaveCount(6)
})

test('an unknown sort key is dropped alone', async ({ page }) => {
  await page.goto('/inventory')
  await link(page, 'Broken link').click()
  await expect(issues(page)).toHaveText([/margin/, /5000/])
  await expect(page.getByRole('columnheader', { name: 'Price' })).toHaveAttribute(
    'aria-sort',
    'descending',
  )
})
