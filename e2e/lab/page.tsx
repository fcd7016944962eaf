import type { QueryInput } from '@querent/core'
import { useQueryHref } from '@querent/react'
import { type ComponentType, memo, type ReactNode, useLayoutEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import { Controls, Shown } from './controls'
import { getLab, type HostRouter } from './lab'
import { query } from './query'

export type HostLink = ComponentType<{ id: string; href: string; children: ReactNode }>

const LINKS = {
  'to-b': '/b?n=2',
  'to-same': '/a?n=9',
  'to-boot-effect': '/b?n=2&boot=effect',
  'to-boot-layout': '/b?n=2&boot=layout',
}

interface LabPageProps {
  page: string
  /** What the host's loader or server component gave. */
  data?: string
  router: HostRouter
  /** The query, as the router's own hooks have it. */
  routerQuery?: QueryInput
  Link: HostLink
}

/** The page that every host shows, under each of its routes. */
export function LabPage({ page, data = '', router, routerQuery, Link }: LabPageProps): ReactNode {
  const { n, f, m } = query.parse(routerQuery ?? '')
  useLayoutEffect(() => {
    Object.assign(getLab() ?? {}, { router })
  })
  return (
    <main>
      <div style={{ position: 'fixed', top: 0, display: 'flex', flexWrap: 'wrap', gap: 8 }}>
        <h1 id="page">{page}</h1>
        <Controls key={page} page={page} />
        <Shown page={page} name="data" value={data} />
        <output id="router-n">{n}</output>
        <output id="router-f">{f}</output>
        <output id="router-m">{m}</output>
        {Object.entries(LINKS).map(([id, href]) => (
          <Link key={id} id={id} href={href}>
            {id}
          </Link>
        ))}
        <BuiltLink Link={Link} />
        <AimedLink Link={Link} />
        <a id="to-anchor" href="#anchor">
          to-anchor
        </a>
      </div>
      <div style={{ height: 3000 }} />
      <p id="anchor" style={{ height: 3000 }} />
    </main>
  )
}

const BuiltLink = memo(function BuiltLink({ Link }: { Link: HostLink }) {
  const href = useQueryHref(query)
  useLayoutEffect(() => {
    Object.assign(getLab() ?? {}, { href })
  })
  return (
    <Link id="to-built" href={href({ n: 8 })}>
      to-built
    </Link>
  )
})

/** The host's own link, for `lab.followLink` to point anywhere and click. */
function AimedLink({ Link }: { Link: HostLink }): ReactNode {
  const [href, setHref] = useState('/a')
  useLayoutEffect(() => {
    function followLink(url: string): void {
      flushSync(() => setHref(url))
      document.getElementById('to-anywhere')?.click()
    }
    Object.assign(getLab() ?? {}, { followLink })
  }, [])
  return (
    <Link id="to-anywhere" href={href}>
      to-anywhere
    </Link>
  )
}
