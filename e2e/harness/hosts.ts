/** What some scenarios need from a host. */
export type Feature =
  | 'actions'
  | 'anchors'
  | 'blockers'
  | 'loaders'
  | 'notice of leaving'
  | 'outside writes'
  | 'refresh'
  | 'router'
  | 'server'
  | 'static pages'

/** One app, built and served in one mode. */
export interface Host {
  /** Its folder under `hosts/`, or its name in `hosts/vite/apps.ts`. */
  name: string
  mode: 'production' | 'development'
  port: number
  base: string
  /** Why it cannot run the scenarios that need a feature. The docs give the same reasons. */
  lacks: Partial<Record<Feature, string>>
}

const blockers = 'Only React Router’s data routers have blockers that can stop a write.'
const noData = 'The host loads no data, so there is nothing to wait for or to load again.'
const data = { loaders: noData, actions: noData, refresh: noData }
const notice = 'The host tells of a navigation only once the entry has been left.'
const fragment = 'The route is the fragment, which a server never sees and an anchor replaces.'

const LACKS: Record<string, Host['lacks']> = {
  plain: {
    blockers,
    ...data,
    'notice of leaving': notice,
    router: 'With no router, no navigation is ever under way.',
  },
  'next-app': { blockers },
  'next-pages': { blockers },
  'react-router': {},
  'react-router-framework': {},
  'react-router-hash': {
    blockers,
    ...data,
    anchors: fragment,
    server: fragment,
    'static pages': fragment,
  },
  tanstack: { blockers },
  custom: {
    blockers,
    ...data,
    'notice of leaving': notice,
    'outside writes': 'The `history` package hears only its own writes.',
    'static pages': 'The short adapter does not pass `prerendered` on.',
  },
}

const FIRST_PORT = Number(process.env.E2E_PORT ?? 4300)
const MAIN = ['plain', 'next-app', 'next-pages', 'react-router', 'tanstack']

/** Production runs under a base path, where the host has such a thing, and development without. */
export const hosts: Host[] = [
  ...[...MAIN, 'next-cached', 'react-router-framework'].map((name) => ({
    name,
    mode: 'production' as const,
    base: '/base',
  })),
  ...['react-router-hash', 'custom'].map((name) => ({
    name,
    mode: 'production' as const,
    base: '',
  })),
  ...MAIN.map((name) => ({ name, mode: 'development' as const, base: '' })),
].map((host, index) => ({ ...host, port: FIRST_PORT + index, lacks: LACKS[host.name] ?? {} }))

/** The host's name in reports, and in `E2E_HOSTS`. */
export function labelOf({ name, mode }: Host): string {
  return mode === 'development' ? `${name}-dev` : name
}

/** The address of a route such as `/a?n=1`. */
export function addressOf({ name, port, base }: Host, url: string): string {
  return `http://127.0.0.1:${port}${name === 'react-router-hash' ? '/#' : base}${url}`
}
