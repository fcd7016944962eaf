import { expect } from '@playwright/test'
import { button, cards, test } from './fixtures'

test('Back closes the dialog and Forward opens it, and the title follows', async ({ page }) => {
  await page.goto('/?category=lamps')
  const product = cards(page).last().getByRole('link')
  const name = await product.innerText()
  await product.click()
  await expect(page.getByRole('dialog', { name })).toBeVisible()
  await expect(page).toHaveURL(/\?category=lamps&product=\d+$/)
  await expect(page).toHaveTitle(`${name} · Kiln`)

  await page.goBack()
  await expect(page.getByRole('dialog')).toBeHidden()
  await expect(page).toHaveTitle('Kiln')
  await expect(product).toBeInViewport()
  await page.goForward()
  await expect(page.getByRole('dialog', { name })).toBeVisible()
})

for (const way of ['its button', 'Escape', 'a click outside']) {
  test(`closing by ${way} goes back by exactly one entry`, async ({ page }) => {
    await page.goto('/?category=lamps')
    await cards(page).first().click()
    await expect(page).toHaveURL(/product=/)
    await expect(page.getByRole('dialog')).toBeVisible()

    if (way === 'its button') await button(page, 'Close').click()
    else if (way === 'Escape') await page.keyboard.press('Escape')
    else await page.mouse.click(5, 5)

    await expect(page).toHaveURL('/?category=lamps')
    await expect(page.getByRole('dialog')).toBeHidden()
    await page.goForward()
    await expect(page.getByRole('dialog')).toBeVisible()
  })
}

test('closing a dialog that a link opened stays in the shop', async ({ page }) => {
  await page.goto('/?product=7')
  await button(page, 'Close').click()
  await expect(page).toHaveURL('/')
  await expect(cards(page)).toHaveCount(24)
})

test('a product that does not exist says so', async ({ page }) => {
  await page.goto('/?product=99999')
  await expect(page.getByRole('dialog')).toContainText('No such product')
})
