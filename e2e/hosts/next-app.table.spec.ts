import { addressOf } from '../harness/hosts'
import { expect, test } from '../harness/test'

test('a server component parses a table’s definition', async ({ host, request }) => {
  const response = await request.get(addressOf(host, '/table?page=2&sort=-n&n=5..15&size=999'))
  expect(await response.text()).toContain('<output>page 2: 12,11,10</output>')
})

test('a table gets each change’s rows from its server component', async ({
  app: _failsOnConsoleErrors,
  host,
  page,
}) => {
  const rows = page.getByRole('status')
  const max = page.getByLabel('Max')
  await page.goto(addressOf(host, '/table?page=2&n=5..15'))
  await page.getByRole('button', { name: 'Next page' }).click()
  await expect(rows).toHaveText('page 3: 11,12,13')
  await page.getByRole('button', { name: 'Sort' }).click()
  await expect(rows).toHaveText('page 1: 15,14,13')

  await max.selectText()
  await max.pressSequentially('12')
  await expect(rows).toHaveText('page 1: 12,11,10')
  await expect(max).toHaveValue('12')
  await expect(page).toHaveURL(/\/table\?n=5\.\.12&sort=-n$/)
})
