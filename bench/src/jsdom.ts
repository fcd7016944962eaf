import { strictEqual } from 'node:assert'
import { JSDOM } from 'jsdom'
import { bundlePage, LINK } from './hooks'
import type { bench } from './hooks-page'
import { report } from './report'
import { cpuTime } from './timing'

const ROUNDS = 4
const UPDATES = 10

function open(script: string): { page: typeof bench; close(): void } {
  const { window } = new JSDOM('<!doctype html><body>', {
    url: `http://localhost/?${LINK}`,
    runScripts: 'outside-only',
  })
  Object.assign(window, { setImmediate, queueMicrotask })
  window.eval(script)
  return { page: window.bench, close: () => window.close() }
}

/** The CPU time of one update, in the best of several rounds. The first ones warm the code up. */
async function updateTime(script: string, name: string): Promise<number> {
  const { page, close } = open(script)
  page.mount(name)
  const times: number[] = []
  for (let round = 1; round <= ROUNDS; round++) {
    const start = cpuTime()
    const { shown } = await page.update(round * 100, UPDATES)
    strictEqual(shown, String(round * 100 + UPDATES - 1))
    times.push((cpuTime() - start) / 1e6 / UPDATES)
  }
  page.unmount()
  // A provider lets go of the window only once this task has ended.
  await new Promise((resolve) => setImmediate(resolve))
  close()
  return Math.min(...times)
}

/** The page with a thousand hooks in jsdom, as an app's tests would run it. */
export async function benchJsdom(): Promise<void> {
  const script = await bundlePage()
  const { page, close } = open(script)
  close()
  const times: Record<string, number> = {}
  for (const name of page.names) times[name] = await updateTime(script, name)
  report('CPU for one update among 1,000 hooks, in jsdom', times, 'ms')
}
