import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const PROGRAMS = {
  CHROMIUM_PATH: { names: ['chromium', 'chromium-browser', 'google-chrome'], debian: 'chromium' },
  FIREFOX_PATH: { names: ['firefox-esr', 'firefox'], debian: 'firefox-esr' },
  WEBKIT_DRIVER_PATH: { names: ['WebKitWebDriver'], debian: 'webkit2gtk-driver' },
  XVFB_RUN_PATH: { names: ['xvfb-run'], debian: 'xvfb xauth dbus-x11' },
}

/** A browser or its driver, from its setting or else from PATH. */
export function findProgram(setting: keyof typeof PROGRAMS): string {
  const { names, debian } = PROGRAMS[setting]
  const folders = process.env.PATH?.split(delimiter) ?? []
  const chosen = process.env[setting]
  const paths = chosen ? [chosen] : names.flatMap((name) => folders.map((at) => join(at, name)))
  const found = paths.find((path) => existsSync(path))
  if (found) return found
  throw new Error(
    `The browser tests need ${names[0]}, which is not ${chosen ? `at ${chosen}` : 'on PATH'}. ` +
      `Install it (on Debian: apt-get install ${debian}), or set ${setting}.`,
  )
}
