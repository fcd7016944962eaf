import { test } from '../harness/test'
import { testForms } from './react-router-forms'

testForms()

test('a write goes on top of a link that overtook Back to another page', async ({
  app,
  backend,
}) => {
  await app.open('/b?n=2')
  await app.click('to-same')
  await app.expectSettled('/a?n=9')
  const releases = [backend.hold('b:2'), backend.hold('a:5')]
  await app.run(async () => {
    history.back()
    await new Promise((resolve) => addEventListener('popstate', resolve, { once: true }))
  })
  await app.run((lab) => lab.followLink('/a?n=5'))
  await backend.expectCall('a:5')
  await app.run((lab) => void lab.track(lab.set.m(3)))
  await app.idle()
  for (const release of releases) release()
  await app.expectSettled('/a?n=5&m=3')
  await app.expectResults('committed')
})
