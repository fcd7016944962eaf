import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from '@playwright/test'
import type { App } from '../harness/app'
import type { Backend } from '../harness/backend'
import { addressOf } from '../harness/hosts'
import { LONG } from '../lab/long'
import { Model, type Place, urlOf } from './model'
import type { Step, TimedStep } from './steps'

/** Takes steps in a real app and in the model, and holds the two against each other. */
export class Player {
  /** What has been done, for the report of a failure. */
  readonly log: string[] = []
  private readonly model = new Model({ page: 'a', n: 1, f: 0, m: 0 })
  private writes = 0

  constructor(
    private readonly app: App,
    private readonly backend: Backend,
  ) {}

  /** Takes the steps without waiting for the server, then lets all go quiet and checks. */
  async play(round: TimedStep[]): Promise<void> {
    const { app, backend } = this
    const held: (() => void)[] = []
    const { version } = backend
    const steps = round.filter((step) => this.canTake(step))
    for (const { server, ...step } of steps) {
      if (step.type === 'back' && !this.model.canGoBack) continue
      backend.delay = () =>
        server === 'held' ? new Promise<void>((answer) => held.push(answer)) : sleep(server)
      this.log.push(`${Object.values(step).join(' ')} (server: ${server})`)
      await this.take(step)
      await app.idle()
    }
    backend.delay = async () => {}
    await app.endDebounces()
    // The newest first, as that is the order that tempts a router to show old data.
    for (const answer of held.reverse()) answer()

    // Whether a navigation shows cached data, or data from before a change, is up to the router.
    const hasMoved = steps.some(({ type }) => ['link', 'push', 'back'].includes(type))
    await this.expectQuiet(() => !hasMoved && backend.version > version)
  }

  private canTake({ type }: Step): boolean {
    const { lacks } = this.app.host
    return !(type === 'action' && lacks.actions) && !(type === 'refresh' && lacks.refresh)
  }

  private async take(step: Step): Promise<void> {
    const { app, backend, model } = this
    switch (step.type) {
      case 'write': {
        this.writes++
        const { key, value, history, isDebounced } = step
        const options = { history, shallow: key === 'm', debounce: isDebounced ? LONG : 0 }
        const page = await app.run(
          (lab, { key, value, options }) => {
            lab.track(lab.set[key](value, options))
            return `${document.getElementById('page')?.textContent}`
          },
          { key, value, options },
        )
        return model.write(step, page)
      }
      case 'link':
      case 'push': {
        const place = { page: step.page, n: step.n, f: 0, m: 0 }
        model.navigate(place)
        if (step.type === 'link') return app.run((lab, url) => lab.followLink(url), urlOf(place))
        return app.run((lab, url) => void lab.router.push(url), urlOf(place))
      }
      case 'back':
        model.back()
        return app.run(async () => {
          history.back()
          await new Promise((resolve) => addEventListener('popstate', resolve, { once: true }))
        })
      case 'action':
        return app.run((lab, kind) => void lab.finish(lab.router.act(kind)), step.kind)
      case 'refresh':
        backend.version++
        return app.run((lab) => void lab.router.refresh())
      case 'end debounces':
        return app.endDebounces()
    }
  }

  private async expectQuiet(mustBeFresh: () => boolean): Promise<void> {
    const outcomes = this.model.outcomes()
    this.log.push(`-> quiet, at ${outcomes.map(urlOf).join(' or ')}`)
    let place = outcomes[0] as Place
    const check = async (): Promise<void> => {
      const seen = await this.observe()
      place = outcomes.find((outcome) => this.addressOf(outcome) === seen.address) ?? place
      expect(seen).toMatchObject(this.viewOf(place, mustBeFresh()))
    }
    await expect(async () => {
      await check()
      await this.app.idle()
      await check()
    }).toPass({ intervals: [50, 100, 250] })
    this.model.settleAt(place)
  }

  private addressOf(place: Place): string {
    return addressOf(this.app.host, urlOf(place))
  }

  /** What `observe` must find at this place. */
  private viewOf(place: Place, isFresh: boolean): Record<string, unknown> {
    const { page, n, f, m } = place
    const { lacks } = this.app.host
    const version = isFresh ? ` v${this.backend.version}` : '( v\\d+)?'
    const data = new RegExp(`^${page}:${n}${f ? `/${f}` : ''}${version}$`)
    return {
      address: this.addressOf(place),
      page,
      hooks: [n, f, m].join(),
      ...(lacks.router ? {} : { router: [n, f, m].join() }),
      ...(lacks.loaders ? {} : { data: expect.stringMatching(data) }),
      pending: 'false',
      endedWrites: this.writes,
      openActions: 0,
      openCalls: 0,
    }
  }

  private async observe(): Promise<Record<string, unknown>> {
    const seen = await this.app.run((lab) => {
      const text = (id: string): unknown => document.getElementById(id)?.textContent
      const [path, search = ''] = location.href.split('?')
      return {
        address: `${path}?${search.split('&').sort().join('&')}`,
        page: text('page'),
        hooks: ['n', 'f', 'm'].map(text).join(),
        router: ['router-n', 'router-f', 'router-m'].map(text).join(),
        data: text('data'),
        pending: text('pending'),
        endedWrites: lab.results.length,
        openActions: lab.unfinished,
      }
    })
    return { ...seen, openCalls: this.backend.open }
  }
}
