import type { CreateApp } from './routes'

/** Each host's app, loaded alone so that no router runs beside another. */
export const apps: Record<string, () => Promise<CreateApp>> = {
  plain: async () => (await import('./plain')).createApp,
  'react-router': async () => (await import('./react-router')).createDataApp,
  'react-router-hash': async () => (await import('./react-router')).createHashApp,
  tanstack: async () => (await import('./tanstack')).createApp,
  custom: async () => (await import('./custom')).createApp,
}
