import { findProgram } from '../scripts/programs'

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
      launchOptions: {
        executablePath: findProgram('CHROMIUM_PATH'),
        args: ['--disable-background-networking'],
      },
    },
  }
}
