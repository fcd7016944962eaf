import type { App } from '../../harness/app'
import type { Backend } from '../../harness/backend'
import { expect, test } from '../../harness/test'
import { dataAfter, KINDS, type Kind, tickFilter } from '../../harness/writes'

const ACTIONS = [
  { action: 'revalidate', name: 'an action that revalidates', data: 'a:1 v1' },
  { action: 'cookie', name: 'an action that sets a cookie', data: 'a:1 v1' },
  { action: 'nothing', name: 'an action that changes nothing', data: 'a:1' },
] as const

/** Runs `steps` on a new page. The write must never flicker, and no entry may be added. */
async function expectBoth(
  { app, kind, data }: { app: App; kind: Kind; data: string },
  steps: () => Promise<void>,
): Promise<void> {
  await app.open('/a?n=1')
  const entries = await app.countEntries()
  await steps()
  await app.endDebounces()
  await app.expectData(...dataAfter(kind, data))
  await app.expectSettled('/a?n=1&f=4')
  await app.expectData(...dataAfter(kind, data))
  await app.expectResults('committed')
  expect(await app.history('a', 'f')).toEqual(['0', '4'])
  expect(await app.countEntries()).toBe(entries)
}

/** Writes while the server is still busy with the calls that `start` makes. */
async function writeDuring(
  { app, backend, kind }: { app: App; backend: Backend; kind: Kind },
  call: string,
  start: () => Promise<void>,
): Promise<void> {
  const release = backend.hold(call)
  backend.calls.length = 0
  await start()
  await backend.expectCall(call)
  await tickFilter(app, kind)
  await app.endDebounces()
  await app.idle()
  release()
}

test.describe('fresh data and a write both take effect', { tag: '@production' }, () => {
  for (const kind of KINDS) {
    const { options } = kind

    for (const { action, name, data } of ACTIONS) {
      test(`a ${kind.name} write during ${name}`, async ({ app, backend, needs }) => {
        needs('actions')
        await expectBoth({ app, kind, data }, async () => {
          await writeDuring({ app, backend, kind }, `act:${action}`, () =>
            app.inHandler((lab, action) => lab.finish(lab.router.act(action)), action),
          )
          await app.expectFinished()
        })
      })

      test(`a ${kind.name} write just before ${name}`, async ({ app, needs }) => {
        needs('actions')
        await expectBoth({ app, kind, data }, async () => {
          await app.inHandler(
            (lab, { action, options }) => {
              lab.track(lab.set.f(4, options))
              lab.finish(lab.router.act(action))
            },
            { action, options },
          )
          await app.expectFinished()
        })
      })

      test(`a ${kind.name} write after awaiting ${name}`, async ({ app, needs }) => {
        needs('actions')
        await expectBoth({ app, kind, data }, async () => {
          await app.inHandler(
            async (lab, { action, options }) => {
              await lab.router.act(action)
              lab.track(lab.set.f(4, options))
            },
            { action, options },
          )
          await app.expectShown({ f: 4 })
        })
      })
    }

    test(`a ${kind.name} write while an action’s data loads`, async ({ app, backend, needs }) => {
      needs('actions')
      await expectBoth({ app, kind, data: 'a:1 v1' }, () =>
        writeDuring({ app, backend, kind }, 'a:1', () =>
          app.inHandler((lab) => void lab.router.act('revalidate')),
        ),
      )
    })

    test(`a ${kind.name} write during a refresh`, async ({ app, backend, needs }) => {
      needs('refresh')
      await expectBoth({ app, kind, data: 'a:1 v1' }, async () => {
        backend.version++
        await writeDuring({ app, backend, kind }, 'a:1', () =>
          app.inHandler((lab) => void lab.router.refresh()),
        )
      })
    })

    test(`a ${kind.name} write just before a refresh`, async ({ app, backend, needs }) => {
      needs('refresh')
      await expectBoth({ app, kind, data: 'a:1 v1' }, async () => {
        backend.version++
        await app.inHandler((lab, options) => {
          lab.track(lab.set.f(4, options))
          lab.router.refresh()
        }, options)
        await app.expectData('a:1 v1', 'a:1/4 v1')
      })
    })
  }
})
