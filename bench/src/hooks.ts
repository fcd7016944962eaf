import { strictEqual } from 'node:assert'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { type Browser, chromium } from 'playwright-core'
import { findProgram } from '../../scripts/programs'
import type { bench as pageBench } from './hooks-page'
import { report } from './report'
import { median } from './timing'

declare const bench: typeof pageBench

const HOOKS = 1000
const MOUNTS = 25
const WARM_UP = 15
const UPDATES = 20

/** The query that the page opens on. */
export const LINK = Array.from({ length: 10 }, (_, index) => `k${index * 100}=${index + 1}`).join(
  '&',
)

interface Figures {
  mount: number
  update: number
  renders: number
  memory: number
}

/** Times are the page's own CPU time, from Chromium, so that waiting on a timer costs nothing. */
async function measureLibrary(browser: Browser, url: string, name: string): Promise<Figures> {
  const page = await browser.newPage()
  await page.goto(url)
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' })
  const metric = async (wanted: string): Promise<number> => {
    const { metrics } = await devtools.send('Performance.getMetrics')
    return metrics.find((each) => each.name === wanted)?.value ?? Number.NaN
  }
  const milliseconds = async (run: () => Promise<unknown>): Promise<number> => {
    const before = await metric('TaskDuration')
    await run()
    return ((await metric('TaskDuration')) - before) * 1000
  }
  const heap = async (): Promise<number> => {
    await devtools.send('HeapProfiler.collectGarbage')
    return metric('JSHeapUsedSize')
  }
  const mount = (): Promise<void> => page.evaluate((library) => bench.mount(library), name)

  const mounts: number[] = []
  for (let round = 0; round < MOUNTS; round++) {
    mounts.push(await milliseconds(mount))
    await page.evaluate(() => bench.unmount())
  }
  const empty = await heap()
  await mount()
  const memory = ((await heap()) - empty) / HOOKS

  await page.evaluate((count) => bench.update(100, count), WARM_UP)
  let renders = 0
  const total = await milliseconds(async () => {
    const result = await page.evaluate((count) => bench.update(200, count), UPDATES)
    const last = String(200 + UPDATES - 1)
    strictEqual(result.shown, last)
    if (!name.startsWith('floor')) strictEqual(result.url, last)
    renders = result.renders / UPDATES
  })
  await page.close()
  return { mount: median(mounts), update: total / UPDATES, renders, memory }
}

/** The script of the page with a thousand hooks, on production React. */
export async function bundlePage(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('hooks-page.tsx', import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return outputFiles[0]?.text ?? ''
}

/** A thousand hooks in Chromium. */
export async function benchHooks(): Promise<void> {
  const script = await bundlePage()
  const server = createServer((request, response) => {
    const isScript = request.url === '/page.js'
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html')
    response.end(isScript ? script : '<!doctype html><body><script src="/page.js"></script>')
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/?${LINK}`
  const browser = await chromium.launch({
    executablePath: findProgram('CHROMIUM_PATH'),
    args: ['--disable-background-networking'],
  })
  try {
    const page = await browser.newPage()
    await page.goto(url)
    const all: [string, Figures][] = []
    for (const name of await page.evaluate(() => bench.names))
      all.push([name, await measureLibrary(browser, url, name)])
    const column = (figure: keyof Figures): Record<string, number> =>
      Object.fromEntries(all.map(([name, figures]) => [name, figures[figure]]))
    console.log(`\nChromium ${browser.version()}`)
    report('Renders for one update among 1,000 hooks', column('renders'), 'renders')
    report('CPU for that update, history write included', column('update'), 'ms')
    report('CPU for mounting 1,000 hooks', column('mount'), 'ms')
    report('Memory for each mounted hook, with its component', column('memory'), 'kB', 1e-3)
  } finally {
    await browser.close()
    server.close()
  }
}
