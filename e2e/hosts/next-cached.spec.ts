import { outputsInHtml } from '../harness/html'
import { expect, test } from '../harness/test'

test('12. a static page keeps its content', async ({ app, host, request }) => {
  const html = await outputsInHtml(request, host, '/a?n=5')
  expect(html).toMatchObject({ page: 'static', n: '0', ready: 'false' })
  await app.open('/a?n=5')
  await app.expectShown({ n: 5 })
})

test('11. a nested provider renders the link’s values, and shares the store', async ({
  app,
  host,
  request,
}) => {
  const html = await outputsInHtml(request, host, '/items/7?n=5')
  expect(html).toMatchObject({ 'in-shell': '0', 'in-hole': '0', n: '5', ready: 'true' })
  await app.open('/items/7?n=5')
  await app.expectShown({ 'in-shell': 5, 'in-hole': 5, n: 5 })
  await app.inHandler((lab) => lab.set.n(6, { debounce: lab.long }))
  await app.expectShown({ 'in-shell': 6, 'in-hole': 6, n: 6 })
  await app.endDebounces()
  await app.expectSettled('/items/7?n=6')
})

test('7. a page that stays mounted and hidden cannot write onto the next', async ({ app }) => {
  await app.open('/a?n=1')
  await app.run((lab) => {
    lab.handler = (
      (setOfA) => () =>
        lab.track(setOfA(4))
    )(lab.set.m)
    lab.router.push('/items/7?n=2')
  })
  await expect.poll(() => app.run((lab) => lab.page)).toBe('item')
  await app.idle()
  await app.click('run')
  await app.expectResults('cancelled')
  await app.expectUrl('/items/7?n=2')
  await app.back()
  await expect.poll(() => app.run((lab) => lab.page)).toBe('static')
  await app.click('run')
  await app.expectUrl('/a?n=1&m=4')
  // React renders a hidden page with the current URL, but neither shows it nor runs its effects.
  expect(await app.history('static', 'n')).toEqual(['0', '1'])
})
