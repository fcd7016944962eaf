import type { App } from '../harness/app'
import { expect, test } from '../harness/test'

test.use({ spendsQuota: true })

/** Spends the whole quota, as another script on the page might. Says whether there was a limit. */
function exhaustQuota(app: App): Promise<boolean> {
  return app.run(() => {
    const { state } = history
    // Past the routers' wrappers, so that they take no notice.
    const replace = History.prototype.replaceState.bind(history)
    try {
      for (let call = 0; call < 5000; call++) {
        replace({ ...state, call }, '')
        if (history.state.call !== call) return true
      }
    } catch (error) {
      return (error as Error).name === 'SecurityError'
    }
    return false
  })
}

test('15. the last value of a long drag lands', { tag: ['@every-engine', '@production'] }, async ({
  app,
}) => {
  await app.open('/a')
  const last = await app.run(async () => {
    const slider = document.getElementById('slider') as HTMLInputElement
    const end = performance.now() + 15_000
    let value = 0
    // More moves than any browser would take as writes, however slow the machine is.
    while (performance.now() < end || value < 2000) {
      for (let move = 0; move < 4; move++) {
        slider.valueAsNumber = ++value
        slider.dispatchEvent(new Event('input', { bubbles: true }))
        await Promise.resolve()
      }
      await new Promise((resolve) => setTimeout(resolve, 25))
    }
    return value
  })
  await app.expectSettled(`/a?n=${last}`)
  expect(await app.run((lab) => [...new Set(lab.results)])).toEqual(['committed'])
  expect(await app.history('a', 'n')).toEqual(Array.from({ length: last + 1 }, (_, n) => `${n}`))
})

test('15. a write lands after another script has spent the quota', {
  tag: ['@every-engine', '@production'],
}, async ({ app, expected }) => {
  expected.push(/Throttling navigation/)
  await app.open('/a?n=1')
  expect(await exhaustQuota(app), 'the browser’s limit is on').toBe(true)
  await app.run((lab) => lab.track(lab.set.n(2)))
  await app.expectResults('committed')
  await app.expectSettled('/a?n=2')
  expect(await app.history('a', 'n')).toEqual(['1', '2'])
})
