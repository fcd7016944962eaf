import type { QueryDefinition } from '@querent/core'
import { createReader, internalsOf, planOf } from '@querent/core/internal'
import {
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  useMemo,
  useSyncExternalStore,
} from 'react'
import { useScope } from '../provider/scope'
import type { Journal } from './journal'
import { StateView } from './state-view'
import { isolated, LIST, QUIET, SURFACE, WELL } from './styles'
import { UrlView } from './url-view'
import { WriteList } from './write-list'

/** A definition of any state. */
type AnyDefinition = Pick<QueryDefinition<never>, '~plan'>

/** The definitions to show, with or without names. */
export type Definitions = readonly AnyDefinition[] | Readonly<Record<string, AnyDefinition>>

const PANEL: CSSProperties = {
  display: 'flex',
  flexDirection: 'column',
  height: '100%',
}

const BAR: CSSProperties = {
  display: 'flex',
  justifyContent: 'space-between',
  alignItems: 'baseline',
  padding: '16px 20px',
  borderBottom: '1px solid var(--line)',
}

const BODY: CSSProperties = {
  display: 'grid',
  alignContent: 'start',
  flex: 1,
  gap: 20,
  minHeight: 0,
  padding: 20,
  overflowY: 'auto',
  outlineOffset: -3,
}

const HEADING: CSSProperties = { margin: '0 0 8px', font: '600 13px system-ui, sans-serif' }

const ISSUE: CSSProperties = {
  margin: '6px 0 0',
  color: 'var(--warning)',
  overflowWrap: 'anywhere',
}

interface PanelProps {
  definitions: Definitions
  journal: Journal
}

/** What a store holds, and what it has done. */
export function Panel({ definitions, journal }: PanelProps): ReactElement {
  const { ledger, history, plans } = internalsOf(useScope().store)
  const entries = useSyncExternalStore(journal.subscribe, journal.entries)
  // A reader of its own, so that looking changes nothing for the hooks and reports no issue.
  const read = useMemo(() => createReader(plans), [plans])
  const readings = Object.entries(definitions).map(([name, definition]) => ({
    name,
    reading: read(planOf(definition), ledger.current),
  }))
  const issues = new Set(
    readings.flatMap(({ reading }) => reading.issues.map(({ message }) => message)),
  )
  const activity = (ledger.pending.length && 'Write pending') || (history.isLoading && 'Loading')

  return (
    <aside aria-label="Querent devtools" style={isolated(SURFACE, PANEL)}>
      <div style={BAR}>
        <h2 style={isolated({ font: '600 15px system-ui, sans-serif' })}>Querent</h2>
        <span style={{ color: activity ? 'var(--warning)' : 'var(--good)' }}>
          {activity || 'In sync'}
        </span>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <section aria-label="Details" tabIndex={0} style={isolated(BODY)}>
        <Section title="URL">
          <UrlView url={ledger.url} />
        </Section>
        {readings.map(({ name, reading }) => (
          <Section key={name} title={Array.isArray(definitions) ? 'State' : `State of ${name}`}>
            <StateView state={reading.state()} defaults={reading.plan.defaults} />
          </Section>
        ))}
        <Section title="Issues">
          {!issues.size && <span style={QUIET}>None. The link reads cleanly.</span>}
          <ul style={isolated(LIST)}>
            {[...issues].map((message) => (
              <li key={message} style={isolated(WELL, ISSUE)}>
                {message}
              </li>
            ))}
          </ul>
        </Section>
        <Section title="Writes">
          <WriteList entries={entries} />
        </Section>
      </section>
    </aside>
  )
}

function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section aria-label={title} style={isolated()}>
      <h3 style={isolated(QUIET, HEADING)}>{title}</h3>
      {children}
    </section>
  )
}
