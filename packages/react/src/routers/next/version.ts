import { runningVersion } from './insides'

const OLDEST = { major: 15, minor: 5 }

/** Says so if the app's Next is older than any that `entry` supports. */
export function warnIfTooOld(entry: string): void {
  const version = runningVersion()
  const [major = NaN, minor = NaN] = version?.split('.').map(Number) ?? []
  if (major < OLDEST.major || (major === OLDEST.major && minor < OLDEST.minor)) {
    console.error(
      `[querent] ${entry} needs Next ${OLDEST.major}.${OLDEST.minor} or later, and this app runs ${version}. Upgrade Next, or writes may be lost.`,
    )
  }
}
