import { test } from '../harness/test'

test('9. a write keeps the locale and the dynamic segment', async ({ app }) => {
  await app.open('/de/items/7?n=1')
  await app.inHandler((lab) => lab.set.n(2, { shallow: false }))
  await app.expectSettled('/de/items/7?n=2')
  await app.inHandler((lab) => lab.set.n(0, { history: 'push' }))
  await app.expectSettled('/de/items/7')
  await app.expectShown({ route: 'de 7', data: 'item:2' })
  await app.back()
  await app.expectSettled('/de/items/7?n=2')
})

test('9. a write keeps a rewrite’s params out of the URL', async ({ app }) => {
  await app.open('/pretty?n=1')
  await app.inHandler((lab) => lab.set.n(2))
  await app.expectSettled('/pretty?n=2')
  await app.inHandler((lab) => lab.set.n(3, { shallow: false }))
  await app.expectSettled('/pretty?n=3')
  await app.expectShown({ route: 'en 7 1', data: 'item:3' })
})

test('10. a mount effect’s write waits for the params of a static route', async ({ app }) => {
  await app.open('/static/7?n=5&boot=effect')
  await app.expectSettled('/static/7?n=5&boot=effect&text=effect')
  await app.expectShown({ route: 'en 7' })
})
