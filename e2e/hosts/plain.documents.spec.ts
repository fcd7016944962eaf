import { addressOf } from '../harness/hosts'
import { expect, test } from '../harness/test'

test('Back from another document finds text that was still debounced', {
  tag: '@every-engine',
}, async ({ app, host }) => {
  await app.open('/a?text=old')
  await app.run(
    (lab, away) => {
      lab.set.text('new', { debounce: lab.long })
      setTimeout(() => location.assign(away))
    },
    addressOf(host, '/b?n=2'),
  )
  // A script cannot run while one document gives way to the next.
  const shown = (id: string) => () =>
    app.run((_, id) => document.getElementById(id)?.textContent, id).catch(() => undefined)
  await expect.poll(shown('page')).toBe('b')
  await app.run(() => void setTimeout(() => history.back()))
  await expect.poll(shown('page')).toBe('a')
  await app.expectUrl('/a?text=new')
  await app.expectShown({ text: 'new' })
})
