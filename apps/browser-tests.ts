import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

function findChromium(): string {
  const folders = process.env.PATH?.split(delimiter) ?? []
  const found =
    process.env.CHROMIUM_PATH ||
    ['chromium', 'chromium-browser', 'google-chrome']
      .flatMap((name) => folders.map((folder) => join(folder, name)))
      .find((path) => existsSync(path))
  if (!found) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM_PATH.')
  return found
}

/** The Playwright settings of both demos. `command` serves a production build on `PORT`. */
export function browserTests(command: string, defaultPort: number): object {
  const port = process.env.TEST_PORT ?? String(defaultPort)
  const baseURL = `http://127.0.0.1:${port}`
  return {
    testDir: 'tests',
    forbidOnly: true,
    workers: 1,
    reporter: 'list',
    timeout: 90_000,
    expect: { timeout: 20_000 },
    webServer: { command, url: baseURL, env: { PORT: port } },
    use: {
      baseURL,
      viewport: { width: 1440, height: 900 },
      contextOptions: { reducedMotion: 'reduce' },
      launchOptions: { executablePath: findChromium(), args: ['--disable-background-networking'] },
    },
  }
}
