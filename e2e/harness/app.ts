import { expect } from '@playwright/test'
import type { Lab } from '../lab/lab'
import { addressOf, type Host } from './hosts'
import type { Tab } from './tab'

/** Runs in the page, so it can use nothing from the test's scope but `argument`. */
type Script<Value, Argument> = (lab: Lab, argument: Argument) => Value

/** A host's app in one tab. Each `expect…` waits until it holds. */
export class App {
  constructor(
    private readonly tab: Tab,
    readonly host: Host,
  ) {}

  /** Loads a route as a new document, and waits until React has taken it over. */
  async open(url: string): Promise<void> {
    await this.tab.goto(addressOf(this.host, url))
    await expect.poll(() => this.run((lab) => lab?.page)).toBeTruthy()
    await this.expectShown({ ready: true })
    await this.idle()
  }

  run<Value, Argument = undefined>(
    script: Script<Value, Argument>,
    argument?: Argument,
  ): Promise<Awaited<Value>> {
    const expression = `(${script})(window.lab, ${JSON.stringify(argument)})`
    return this.tab.evaluate(expression) as Promise<Awaited<Value>>
  }

  /** Runs `script` inside React's handler for a real click. */
  async inHandler(script: Script<unknown, never>): Promise<void> {
    await this.tab.evaluate(`void (window.lab.handler = () => (${script})(window.lab))`)
    await this.click('run')
  }

  async click(id: string): Promise<void> {
    await this.tab.click(`#${id}`)
  }

  /** Lets renders that are due happen, before a check that something did not. */
  async idle(): Promise<void> {
    await this.run(async () => {
      for (let turn = 0; turn < 3; turn++) {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
      }
    })
  }

  /** Forgets the renders and commits so far. */
  async clearLogs(): Promise<void> {
    await this.idle()
    await this.run((lab) => {
      lab.renders.length = lab.commits.length = 0
    })
  }

  /** The values that one output has had on screen, without repeats. */
  async history(page: string, name: string): Promise<string[]> {
    const prefix = `${page} ${name}=`
    return (await this.run((lab) => lab.commits))
      .filter((line) => line.startsWith(prefix))
      .filter((line, index, lines) => line !== lines[index - 1])
      .map((line) => line.slice(prefix.length))
  }

  async expectShown(outputs: Record<string, unknown>): Promise<void> {
    const texts = Object.fromEntries(Object.entries(outputs).map(([id, value]) => [id, `${value}`]))
    const read = (): Promise<object> =>
      this.run(
        (_, ids) =>
          Object.fromEntries(ids.map((id) => [id, document.getElementById(id)?.textContent])),
        Object.keys(texts),
      )
    await expect.poll(read).toEqual(texts)
  }

  /** Compares the whole address, base path included. */
  async expectUrl(url: string): Promise<void> {
    await expect.poll(() => this.run(() => location.href)).toBe(addressOf(this.host, url))
  }

  async expectResults(...statuses: string[]): Promise<void> {
    await expect.poll(() => this.run((lab) => lab.results)).toEqual(statuses)
  }

  /** Waits for the URL, and for the router's own hooks where there are any. */
  async expectSettled(url: string): Promise<void> {
    const n = /[?&]n=(\d+)/.exec(url)?.[1]
    await this.expectUrl(url)
    await this.expectShown({ n: n ?? 0, pending: false })
    if (!this.host.lacks.router) await this.expectShown({ 'router-n': n ?? '' })
    await this.idle()
    await this.expectUrl(url)
  }

  back(): Promise<void> {
    return this.run(() => history.back())
  }

  forward(): Promise<void> {
    return this.run(() => history.forward())
  }
}
