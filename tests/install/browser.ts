import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chromium } from 'playwright-core'
import { findProgram } from '../../scripts/programs'
import { userEnv } from './shell'

const PATIENCE = 120_000

/** What a visit saw: the server's HTML, and the page after one click on its button. */
export interface Visit {
  html: string
  search: string
  errors: string[]
}

/** Starts a server that prints its address, opens `path` in Chromium and presses the button. */
export async function visit(cwd: string, command: string[], path: string): Promise<Visit> {
  const server = spawn(process.execPath, command, { cwd, env: userEnv })
  const closed = once(server, 'close')
  try {
    const origin = await new Promise<string>((resolve, reject) => {
      let output = ''
      for (const stream of [server.stdout, server.stderr]) {
        stream.on('data', (part) => {
          output += part
          const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output) ?? []
          if (address) resolve(address)
        })
      }
      closed.then(() => reject(new Error(`The server ended.\n${output}`)), reject)
    })
    return await pressButton(origin + path)
  } finally {
    server.kill()
    await closed
  }
}

async function pressButton(url: string): Promise<Visit> {
  const args = ['--disable-background-networking']
  const browser = await chromium.launch({
    executablePath: findProgram('CHROMIUM_PATH'),
    args,
    timeout: PATIENCE,
  })
  try {
    const page = await browser.newPage()
    page.setDefaultTimeout(PATIENCE)
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(error.message))
    const html = (await (await page.goto(url))?.text()) ?? ''
    await page.getByRole('button', { name: 'Page 2' }).click()
    await page.getByRole('button', { name: 'Page 3' }).waitFor()
    await page.waitForFunction((before) => location.href !== before, url)
    return { html, errors, search: await page.evaluate(() => location.search) }
  } finally {
    await browser.close()
  }
}
