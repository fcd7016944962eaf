import { expect } from '@playwright/test'
import { products } from '../src/catalog/products'
import {
  button,
  cards,
  checkbox,
  chips,
  link,
  openWithClockPaused,
  panel,
  test,
  writes,
} from './fixtures'

test('filters survive a reload, and the copied link opens them in a new tab', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.goto('/')
  await expect(page.getByRole('status')).toHaveText('2,000 products')
  await checkbox(page, 'Lamps').check()
  await checkbox(page, 'In stock').check()
  await page.getByLabel('4 stars and up').check()
  await page.getByLabel('Sort by').selectOption('Lowest price')
  await page.getByLabel('List view').check()
  await page.getByLabel('Search products').fill('sage')
  await button(page, 'Copy link').click()

  const url = '/?category=lamps&inStock=true&rating=4&sort=price-asc&view=list&q=sage'
  await expect(page).toHaveURL(url)
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(page.url())
  await expect(panel(page, 'URL')).toContainText(url)
  await expect(panel(page, 'State')).toContainText('category: ["lamps"]')

  const expected = products
    .filter((each) => each.category === 'lamps' && each.colour === 'Sage')
    .filter((each) => each.stock > 0 && each.rating >= 4)
    .sort((a, b) => a.price - b.price)
    .slice(0, 24)
    .map(({ name }) => name)
  expect(expected.length).toBeGreaterThan(5)
  await expect(cards(page).getByRole('link')).toHaveText(expected)

  // With nothing remembered, the link alone must carry the state.
  await page.evaluate(() => localStorage.clear())
  await page.reload()
  const tab = await context.newPage()
  await tab.goto(page.url())
  for (const each of [page, tab]) {
    await expect(cards(each).getByRole('link')).toHaveText(expected)
    await expect(each.getByLabel('Search products')).toHaveValue('sage')
    await expect(each.getByLabel('List view')).toBeChecked()
    await expect(chips(each)).toHaveText(['“sage”', 'Lamps', '4+ stars', 'In stock'])
  }
})

test('Back and Forward step through the filters', async ({ page }) => {
  await page.goto('/')
  await checkbox(page, 'Mugs').check()
  await expect(page).toHaveURL('/?category=mugs')
  await checkbox(page, 'Vases').check()
  await expect(page).toHaveURL('/?category=vases,mugs')

  await page.goBack()
  await expect(chips(page)).toHaveText(['Mugs'])
  await page.goBack()
  await expect(page.getByRole('status')).toHaveText('2,000 products')
  await page.goForward()
  await expect(checkbox(page, 'Mugs')).toBeChecked()
  await expect(checkbox(page, 'Vases')).not.toBeChecked()
})

test('typing shows at once, and reaches the URL and the listing as one write', async ({ page }) => {
  await openWithClockPaused(page, '/')
  await page.getByLabel('Search products').pressSequentially('stool')
  await expect(chips(page)).toHaveText(['“stool”'])
  await expect(page.getByRole('main')).toHaveAttribute('aria-busy', 'true')
  await expect(page.getByText('Write pending')).toBeVisible()
  await expect(page).toHaveURL('/')

  await page.clock.runFor(300)
  await expect(page).toHaveURL('/?q=stool')
  await expect(cards(page).first()).toContainText('Stool')
  await expect(writes(page)).toHaveText([/committed.*q=stool.*replace.*5 updates in one write/])
})

test('a category counts its products under the other filters', async ({ page }) => {
  await page.goto('/?category=mugs&price.max=100')
  const lamps = products.filter(({ category, price }) => category === 'lamps' && price <= 100)
  await expect(checkbox(page, 'Lamps')).toHaveAccessibleName(`Lamps ${lamps.length}`)
})

test('a dragged thumb stops at the other one', async ({ page }) => {
  await page.goto('/?price.max=200')
  const { x, y, width, height } = await page
    .getByLabel('Lowest price')
    .evaluate((slider) => slider.getBoundingClientRect().toJSON())
  await page.mouse.move(x + 10, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + width, y + height / 2, { steps: 12 })
  await page.mouse.up()
  await expect(page).toHaveURL(/price\.min=200\b/)
  await expect(chips(page)).toHaveText(['From $200', 'Up to $200'])
})

test('a max below the min says why, and changes nothing until it is valid', async ({ page }) => {
  await page.goto('/?price.min=50')
  const max = page.getByLabel('Max price')
  await max.pressSequentially('12')
  await expect(max).toHaveAccessibleDescription('Min cannot be more than max')
  await expect(chips(page)).toHaveText(['From $50'])

  await max.press('0')
  await expect(page).toHaveURL('/?price.min=50&price.max=120')

  await max.fill('7')
  await checkbox(page, 'In stock').check()
  await expect(max).toHaveValue('7')
  await button(page, 'Clear all').click()
  await expect(max).toHaveValue('')
})

test('the devtools say why a write was cancelled', async ({ page }) => {
  await openWithClockPaused(page, '/')
  await checkbox(page, 'Lamps').check()
  await expect(page).toHaveURL('/?category=lamps')
  await page.getByLabel('Search products').pressSequentially('oak')
  await page.goBack()
  await expect(writes(page).first()).toHaveText(/cancelled.*q=oak.*Back or Forward/)
})

test('pages are real links, and a filter returns to the first', async ({ page, context }) => {
  await page.goto('/?category=bowls')
  await expect(link(page, 'Next page')).toHaveAttribute('href', '/?category=bowls&page=2')
  const opened = context.waitForEvent('page')
  await link(page, 'Page 2').click({ modifiers: ['ControlOrMeta'] })
  await expect(await opened).toHaveURL('/?category=bowls&page=2')
  await expect(page).toHaveURL('/?category=bowls')

  await link(page, 'Next page').click()
  await expect(writes(page)).toHaveText([/committed.*page=2.*push/])
  await expect(page.getByRole('heading', { level: 1 })).toBeInViewport()
  await checkbox(page, 'In stock').check()
  await expect(page).toHaveURL('/?category=bowls&inStock=true')
})

test('a chip removes its own filter alone', async ({ page }) => {
  await page.goto('/?category=lamps,mugs&price.min=20&price.max=90')
  await button(page, 'Remove Lamps').click()
  await button(page, 'Remove From $20').click()
  await expect(page).toHaveURL('/?category=mugs&price.max=90')
})

test('Clear all is one write, keeps what is not a filter, and Back undoes it', async ({ page }) => {
  await page.goto('/?q=a&category=lamps&price.min=80&sort=newest&page=2&utm_source=mail#top')
  await button(page, 'Clear all').click()
  await expect(page).toHaveURL('/?sort=newest&utm_source=mail#top')
  await expect(writes(page)).toHaveCount(1)
  await page.goBack()
  await expect(chips(page)).toHaveText(['“a”', 'Lamps', 'From $80'])
  await expect(link(page, 'Page 2')).toHaveAttribute('aria-current', 'page')
})

test('the empty state offers a way out, and shows markup as text', async ({ page }) => {
  await page.goto('/?q=%3Cb%3Ekettle%3C/b%3E')
  await expect(page.getByText('Nothing on this shelf')).toBeVisible()
  await expect(chips(page)).toHaveText(['“<b>kettle</b>”'])
  await button(page, 'Show everything').click()
  await expect(cards(page)).toHaveCount(24)
  await expect(page).toHaveURL('/')
})
