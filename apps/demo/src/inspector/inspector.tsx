import type { QueryDefinition } from '@querent/core'
import { useQueryState, useQueryStatus } from '@querent/react'
import { ArrowUpRight, ChevronUp } from 'lucide-react'
import { type ReactElement, useState, useSyncExternalStore } from 'react'
import { countOf } from '../ui/format'
import { HistoryWrites } from './history-writes'
import type { Journal } from './journal'
import { Section } from './section'
import { StateView } from './state-view'
import { UrlView } from './url-view'
import './inspector.css'

interface InspectorProps<State> {
  definition: QueryDefinition<State>
  journal: Journal
  /** Links worth trying, by their label. */
  examples: Record<string, string>
}

/** Shows what Querent is doing. It is a side panel, or a drawer where the screen is narrow. */
export function Inspector<State extends object>(props: InspectorProps<State>): ReactElement {
  const { definition, journal, examples } = props
  const [state] = useQueryState(definition)
  const { issues, isPending } = useQueryStatus(definition)
  const url = useSyncExternalStore(journal.history.subscribe, () => journal.history.url)
  const [isOpen, setOpen] = useState(false)

  return (
    <aside className="inspector" aria-label="Inspector" data-open={isOpen}>
      <header>
        <h2>Querent</h2>
        <span className="sync" data-pending={isPending}>
          {isPending ? 'Write pending' : 'In sync'}
        </span>
        {issues.length > 0 && (
          <span className="issue-count">{countOf(issues.length, 'issue')}</span>
        )}
        <button
          type="button"
          aria-label="Inspector"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          <ChevronUp />
        </button>
      </header>

      <div className="inspector-body">
        <Section title="URL">
          <UrlView url={url} />
        </Section>
        <Section title="Typed state">
          <StateView state={state} defaults={definition.defaults} />
        </Section>
        <Section title="Issues">
          {issues.length === 0 && <p className="quiet">None. The link reads cleanly.</p>}
          <ul className="issues">
            {[...new Set(issues.map(({ message }) => message))].map((message) => (
              <li key={message}>{message}</li>
            ))}
          </ul>
        </Section>
        <Section title="History writes">
          <HistoryWrites journal={journal} />
        </Section>
        <nav className="examples" aria-label="Example links">
          {Object.entries(examples).map(([label, href]) => (
            <a key={label} href={href}>
              {label} <ArrowUpRight />
            </a>
          ))}
        </nav>
      </div>
    </aside>
  )
}
