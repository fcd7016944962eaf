import { expect, type Locator, type Page } from '@playwright/test'
import { button, cards, checkbox, chips, panel, test } from './fixtures'

async function tabTo(page: Page, target: Locator): Promise<void> {
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break
    await page.keyboard.press('Tab')
  }
  await expect(target).toBeFocused()
}

test('the shop works by keyboard alone', async ({ page }) => {
  await page.goto('/')
  const steps: [Locator, string][] = [
    [page.getByLabel('Search products'), 'a'],
    [checkbox(page, 'Lamps'), 'Space'],
    [page.getByLabel('Highest price'), 'ArrowLeft'],
    [page.getByLabel('Any rating'), 'ArrowRight'],
    [checkbox(page, 'In stock'), 'Space'],
    [page.getByLabel('Grid view'), 'ArrowRight'],
  ]
  for (const [control, key] of steps) {
    await tabTo(page, control)
    await page.keyboard.press(key)
  }
  await expect(chips(page)).toHaveText(['“a”', 'Lamps', 'Up to $395', '3+ stars', 'In stock'])
  await expect(page.getByLabel('List view')).toBeChecked()

  await tabTo(page, button(page, 'Remove Lamps'))
  await page.keyboard.press('Enter')
  await expect(checkbox(page, 'Lamps')).not.toBeChecked()
  await expect(page.getByRole('main')).toBeFocused()
})

test('the dialog takes the focus, and gives it back', async ({ page }) => {
  await page.goto('/')
  await tabTo(page, button(page, 'Skip to results'))
  await page.keyboard.press('Enter')
  await expect(page.getByRole('main')).toBeFocused()

  const product = cards(page).first().getByRole('link')
  await tabTo(page, product)
  await page.keyboard.press('Enter')
  await expect(button(page, 'Close')).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(product).toBeFocused()
})

test('the devtools open, scroll and close by keyboard', async ({ page }) => {
  await page.setViewportSize({ width: 900, height: 400 })
  await page.goto('/')
  const toggle = button(page, 'Querent devtools')
  await toggle.press('Enter')
  await page.keyboard.press('Tab')
  await page.keyboard.press('End')
  await expect(panel(page, 'Writes')).toBeInViewport()
  await page.keyboard.press('Escape')
  await expect(panel(page, 'URL')).toBeHidden()
  await expect(toggle).toBeFocused()
})
