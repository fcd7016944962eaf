import type { FullConfig } from '@playwright/test'
import { addressOf, type Host } from './hosts'

/** `next dev` compiles a route on its first request, and may then reload pages that are open. */
export default async function warmUp({ projects }: FullConfig): Promise<void> {
  for (const { use } of projects) {
    const { host } = use as { host: Host }
    if (host.mode !== 'development' || !host.name.startsWith('next')) continue
    const own = host.name === 'next-app' ? ['/capped', '/api', '/lab'] : ['/static/7']
    for (const route of ['/a', '/b', '/items/7', '/static', '/moved', ...own]) {
      const response = await fetch(addressOf(host, route))
      if (!response.ok) throw new Error(`${host.name} answered ${route} with ${response.status}`)
      await response.text()
    }
  }
}
