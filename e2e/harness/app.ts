import type { Lab } from '../lab/lab'
import { addressOf, type Host } from './hosts'
import { poll } from './poll'
import type { Tab } from './tab'

/** Runs in the page, so it can use nothing from the test's scope but `argument`. */
type Script<Value, Argument> = (lab: Lab, argument: Argument) => Value

function callOf<Argument>(script: Script<unknown, Argument>, argument?: Argument): string {
  return `(${script})(window.lab, ${JSON.stringify(argument)})`
}

/** A host's app in one tab. Each `expect…` waits until it holds. */
export class App {
  constructor(
    private readonly tab: Tab,
    readonly host: Host,
  ) {}

  /** Loads a route as a new document, and waits until React has taken it over. */
  async open(url: string): Promise<void> {
    await this.tab.goto(addressOf(this.host, url))
    await poll(() => this.run((lab) => lab?.page)).toBeTruthy()
    await this.expectShown({ ready: true })
    await this.idle()
  }

  run<Value, Argument = undefined>(
    script: Script<Value, Argument>,
    argument?: Argument,
  ): Promise<Awaited<Value>> {
    return this.tab.evaluate(callOf(script, argument)) as Promise<Awaited<Value>>
  }

  /** Runs `script` inside React's handler for a real click. */
  async inHandler<Argument = undefined>(
    script: Script<unknown, Argument>,
    argument?: Argument,
  ): Promise<void> {
    await this.tab.evaluate(`void (window.lab.handler = () => ${callOf(script, argument)})`)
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
          Object.fromEntries(ids.map((id) => [id, `${document.getElementById(id)?.textContent}`])),
        Object.keys(texts),
      )
    await poll(read).toEqual(texts)
  }

  /** Compares the whole address, base path included. */
  async expectUrl(url: string): Promise<void> {
    await poll(() => this.run(() => location.href)).toBe(addressOf(this.host, url))
  }

  async expectResults(...statuses: string[]): Promise<void> {
    await poll(() => this.run((lab) => lab.results)).toEqual(statuses)
  }

  /** Waits for all that was given to `lab.finish`. */
  async expectFinished(): Promise<void> {
    await poll(() => this.run((lab) => lab.unfinished)).toBe(0)
  }

  /** Waits for the URL, and for the router's own hooks where there are any. */
  async expectSettled(url: string): Promise<void> {
    const { searchParams } = new URL(url, 'http://lab')
    const [n, f] = ['n', 'f'].map((key) => searchParams.get(key) ?? 0)
    const ofRouter = this.host.lacks.router ? {} : { 'router-n': n, 'router-f': f }
    await this.expectUrl(url)
    await this.expectShown({ n, f, pending: false, ...ofRouter })
    await this.idle()
    await this.expectUrl(url)
  }

  /** Waits for the loaded data to be one of these, on a host that loads any. */
  async expectData(...allowed: string[]): Promise<void> {
    if (this.host.lacks.loaders) return
    await poll(() => this.run(() => document.getElementById('data')?.textContent)).toMatch(
      new RegExp(`^(${allowed.join('|')})$`),
    )
  }

  /** Lets every write that waits for `lab.long` go. */
  endDebounces(): Promise<void> {
    return this.run((lab) => lab.endDebounces())
  }

  countEntries(): Promise<number> {
    return this.run(() => history.length)
  }

  back(): Promise<void> {
    return this.run(() => history.back())
  }

  forward(): Promise<void> {
    return this.run(() => history.forward())
  }
}
