import type { CSSProperties, ReactElement } from 'react'
import type { Changes, Entry } from './journal'
import { CODE, isolated, KEY, LIST, QUIET } from './styles'

const STATUS_COLORS: Record<Entry['status'], string> = {
  pending: 'var(--warning)',
  committed: 'var(--good)',
  unchanged: 'var(--muted)',
  cancelled: 'var(--warning)',
  invalid: 'var(--bad)',
  failed: 'var(--bad)',
}

const ROW: CSSProperties = {
  display: 'grid',
  gridTemplateColumns: '76px minmax(0, 1fr)',
  gap: 10,
  padding: '7px 0',
  borderTop: '1px solid var(--line)',
  overflowWrap: 'anywhere',
  whiteSpace: 'pre-wrap',
}

/** Each write, newest first: what it changed, how it ended, and why. */
export function WriteList({ entries }: { entries: readonly Entry[] }): ReactElement {
  if (!entries.length) return <span style={QUIET}>None yet.</span>
  return (
    <ol style={isolated(LIST)}>
      {entries.map((entry) => (
        <li key={entry.id} style={isolated(ROW)}>
          <span style={{ ...CODE, color: STATUS_COLORS[entry.status] }}>{entry.status}</span>
          <div>
            <ChangeList changes={entry.changes} />
            <div>{entry.why}</div>
            <div style={{ ...QUIET, fontSize: 12 }}>{mannerOf(entry)}</div>
          </div>
        </li>
      ))}
    </ol>
  )
}

function ChangeList({ changes }: { changes: Changes }): ReactElement {
  return (
    <code style={isolated(CODE)}>
      {[...changes].map(([key, texts]) => (
        <span key={key} style={{ display: 'block' }}>
          <span style={KEY}>{key}</span>
          {texts.length ? `=${texts.join(', ')}` : <span style={QUIET}> removed</span>}
        </span>
      ))}
    </code>
  )
}

function mannerOf({ options, updates, status }: Entry): string {
  const together = status === 'committed' ? `${updates} updates in one write` : `${updates} updates`
  return [options?.history, options?.shallow === false && 'loads data', updates > 1 && together]
    .filter(Boolean)
    .join(' · ')
}
