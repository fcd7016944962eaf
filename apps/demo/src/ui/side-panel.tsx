import { QueryDevtoolsInProduction, type QueryDevtoolsProps } from '@querent/react/devtools'
import { ArrowUpRight } from 'lucide-react'
import { type ReactElement, useSyncExternalStore } from 'react'
import './side-panel.css'

const wideScreen = window.matchMedia('(width >= 1120px)')

function watchWidth(onChange: () => void): () => void {
  wideScreen.addEventListener('change', onChange)
  return () => wideScreen.removeEventListener('change', onChange)
}

interface SidePanelProps extends Pick<QueryDevtoolsProps, 'definitions'> {
  /** Links worth trying, by their label. */
  examples: Record<string, string>
}

/** Querent's devtools: beside the page where there is room, and else in their drawer. */
export function SidePanel({ definitions, examples }: SidePanelProps): ReactElement {
  const isWide = useSyncExternalStore(watchWidth, () => wideScreen.matches)
  return (
    <div className="side-panel">
      {/* An app would use `QueryDevtools`, which a production build leaves out. */}
      <QueryDevtoolsInProduction definitions={definitions} inline={isWide} />
      <nav aria-label="Example links">
        {Object.entries(examples).map(([label, href]) => (
          <a key={label} href={href}>
            {label} <ArrowUpRight />
          </a>
        ))}
      </nav>
    </div>
  )
}
