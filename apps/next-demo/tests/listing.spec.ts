import { expect, type Locator, type Page, test } from '@playwright/test'

const count = (page: Page): Locator => page.getByRole('heading', { level: 2 })
const names = (page: Page): Locator => page.getByRole('heading', { level: 3 })

/** Waits until React has taken over the controls, and Next the history. */
async function open(page: Page, url: string): Promise<void> {
  await page.goto(url)
  await page.waitForFunction(() => {
    const keys = Object.keys(document.querySelector('[type=search]') ?? {})
    return history.state && keys.some((key) => key.startsWith('__reactProps'))
  })
}

/** Leaves matching requests unanswered until the function that it gives is called. */
async function holdRequests(page: Page, line: RegExp): Promise<() => void> {
  let answer = (): void => {}
  const answered = new Promise<void>((resolve) => {
    answer = resolve
  })
  await page.route('**', async (route, request) => {
    if (line.test(`${request.method()} ${request.url()}`)) await answered
    await route.continue()
  })
  return answer
}

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('the HTML has the values and the results of the link, and its links work', async ({
    page,
  }) => {
    await page.goto('/?terrain=coast&terrain=lava&maxKm=far')
    await expect(page.getByLabel('coast')).toBeChecked()
    await expect(count(page)).toHaveText('20 trails')
    await page.getByRole('link', { name: 'Page 3' }).click()
    await expect(page).toHaveURL('/?terrain=coast&terrain=lava&maxKm=far&page=3')
    await expect(names(page)).toHaveText([/^Thistle/, /^Whin/])
  })
})

test('the server filters, and the page is pending until it has answered', async ({ page }) => {
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))
  const answer = await holdRequests(page, /terrain=moor/)

  await open(page, '/?page=2')
  await page.getByLabel('moor').check()
  await expect(page).toHaveURL('/?terrain=moor')
  await expect(page.getByRole('progressbar')).toBeVisible()
  await expect(count(page)).toHaveText('80 trails')

  answer()
  await expect(count(page)).toHaveText('20 trails')
  await expect(page.getByRole('progressbar')).toBeHidden()

  await page.goBack()
  await expect(page.getByLabel('moor')).not.toBeChecked()
  await expect(count(page)).toHaveText('80 trails')
  expect(errors).toEqual([])
})

test('a link keeps text that the server has not seen yet, and a reload keeps both', async ({
  page,
}) => {
  await open(page, '/?page=2')
  const answer = await holdRequests(page, /q=otter/)
  await page.getByLabel('Search trails').fill('otter')
  await expect(page).toHaveURL('/?q=otter')
  const shortest = page.getByRole('link', { name: 'Shortest' })
  await shortest.click()
  answer()
  await expect(page).toHaveURL('/?q=otter&sort=distance')
  await expect(count(page)).toHaveText('4 trails')

  await page.reload()
  await expect(page.getByLabel('Search trails')).toHaveValue('otter')
  await expect(shortest).toHaveAttribute('aria-current', 'true')
})

test('a trail is saved while the filters change, and both last', async ({ page }) => {
  await open(page, '/')
  const entries = await page.evaluate(() => history.length)
  const answer = await holdRequests(page, /^POST/)
  const save = page.getByRole('button', { name: 'Save Alder Cove' })
  await Promise.all([page.waitForRequest((request) => request.method() === 'POST'), save.click()])
  await page.getByLabel('coast').check()
  await page.getByLabel('Search trails').pressSequentially('alder')
  await expect(page.getByRole('status')).toHaveText('0 saved')

  answer()
  await expect(page.getByRole('status')).toHaveText('1 saved')
  await expect(names(page)).toHaveText(['Alder Cove'])
  await expect(page).toHaveURL('/?terrain=coast&q=alder')
  await expect(page.getByLabel('Search trails')).toHaveValue('alder')
  await expect(page.locator('mark')).toHaveText('Alder')
  // Only the terrain asks for an entry.
  expect(await page.evaluate(() => history.length)).toBe(entries + 1)

  await page.reload()
  await expect(save).toHaveAttribute('aria-pressed', 'true')
  await save.click()
  await expect(page.getByRole('status')).toHaveText('0 saved')
})

test('half-typed text is never prefetched, and a click carries it all', async ({ page }) => {
  const prefetched: URL[] = []
  page.on('request', (request) => {
    if (request.headers()['next-router-prefetch']) prefetched.push(new URL(request.url()))
  })
  await page.clock.install()
  await open(page, '/')
  await expect.poll(() => prefetched.map(({ search }) => search).join()).toContain('sort=distance')

  // With the page's clock stopped, the debounce outlasts the typing on any machine.
  await page.clock.pauseAt(Date.now() + 3_600_000)
  await page.getByLabel('Search trails').pressSequentially('otter pass', { delay: 100 })
  await page.waitForTimeout(1500)
  await page.getByRole('link', { name: 'Shortest' }).click()
  await page.clock.resume()
  await expect(page).toHaveURL('/?q=otter%20pass&sort=distance')
  await expect(names(page)).toHaveText(['Otter Pass'])
  const searches = prefetched.map(({ searchParams }) => searchParams.get('q'))
  expect(searches.filter((q) => q !== null && q !== 'otter pass')).toEqual([])
})

test('the route handler reads the same query, and names what is wrong', async ({ request }) => {
  const found = await request.get('/api/trails?q=otter&terrain=forest')
  expect(await found.json()).toMatchObject({ total: 1, trails: [{ terrain: 'forest' }] })

  const refused = await request.get('/api/trails?maxKm=far')
  expect(refused.status()).toBe(400)
  expect(await refused.json()).toMatchObject({ issues: [{ key: 'maxKm', text: 'far' }] })
})
