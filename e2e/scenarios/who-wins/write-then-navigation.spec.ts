import type { App } from '../../harness/app'
import { expect, test } from '../../harness/test'
import { KINDS, type Kind, tickFilter } from '../../harness/writes'

/** Back shows the write if it said `committed`, and it says so wherever the host allows. */
async function expectKeptBehind(app: App, isOwed: boolean): Promise<void> {
  await expect.poll(() => app.run((lab) => lab.results)).toHaveLength(1)
  const [status] = await app.run((lab) => lab.results)
  const mustKeep = isOwed || !app.host.lacks['notice of leaving']
  expect(mustKeep ? ['committed'] : ['committed', 'cancelled']).toContain(status)
  await app.back()
  await app.expectSettled(status === 'committed' ? '/a?n=1&f=4' : '/a?n=1')
}

const isDoneAtOnce = ({ options }: Kind): boolean => options.shallow && !options.debounce

const LINKS = [
  { name: 'another page', id: 'to-b', url: '/b?n=2', data: 'b:2' },
  { name: 'the same page', id: 'to-same', url: '/a?n=9', data: 'a:9' },
]

test.describe('a write, then a navigation', { tag: '@production' }, () => {
  for (const kind of KINDS) {
    for (const { name, id, url, data } of LINKS) {
      test(`a link to ${name} wins over a ${kind.name} write`, async ({ app, backend }) => {
        await app.open('/a?n=1')
        const release = backend.hold('a:1/4')
        await tickFilter(app, kind)
        await app.click(id)
        await app.expectUrl(url)
        await app.endDebounces()
        release()
        await app.expectData(data)
        await app.expectSettled(url)
        await expectKeptBehind(app, isDoneAtOnce(kind))
      })

      test(`a push to ${name} wins over a ${kind.name} write in its handler`, async ({ app }) => {
        await app.open('/a?n=1')
        await app.inHandler(
          (lab, { url, options }) => {
            lab.track(lab.set.f(4, options))
            lab.router.push(url)
          },
          { url, options: kind.options },
        )
        await app.expectUrl(url)
        await app.endDebounces()
        await app.expectData(data)
        await app.expectSettled(url)
        await expectKeptBehind(app, false)
      })
    }

    test(`Back from a fragment wins over a ${kind.name} write`, async ({
      app,
      backend,
      needs,
      expected,
    }) => {
      needs('anchors')
      // React Router says this of any plain anchor while a blocker is mounted.
      expected.push(/use a blocker on a POP navigation/)
      await app.open('/a?n=1')
      await app.click('to-anchor')
      await app.expectUrl('/a?n=1#anchor')
      const release = backend.hold('a:1/4')
      await tickFilter(app, kind)
      await app.back()
      await app.expectUrl('/a?n=1')
      await app.endDebounces()
      release()
      await expect.poll(() => app.run((lab) => lab.results)).toHaveLength(1)
      await app.expectSettled('/a?n=1')
    })

    test(`Back wins over a ${kind.name} write`, async ({ app, backend }) => {
      await app.open('/a?n=1')
      await app.click('to-same')
      await app.expectData('a:9')
      await app.expectSettled('/a?n=9')
      const release = backend.hold('a:9/4')
      await tickFilter(app, kind)
      await app.back()
      await app.expectUrl('/a?n=1')
      await app.endDebounces()
      release()
      await app.expectData('a:1')
      await app.expectSettled('/a?n=1')
      await expect.poll(() => app.run((lab) => lab.results)).toHaveLength(1)
      expect(await app.history('a', 'f')).toEqual(['0', '4', '0'])
    })
  }
})
