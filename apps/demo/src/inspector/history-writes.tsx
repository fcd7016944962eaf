import { type ReactElement, useSyncExternalStore } from 'react'
import { countOf } from '../ui/format'
import type { Journal } from './journal'
import { UrlView } from './url-view'

/** The calls that Querent has made to the browser's history, newest first. */
export function HistoryWrites({ journal }: { journal: Journal }): ReactElement {
  const entries = useSyncExternalStore(journal.subscribe, journal.getEntries)
  if (entries.length === 0) return <p className="quiet">None yet. Change a filter to see one.</p>
  return (
    <ol className="writes">
      {entries.map(({ id, method, url, updates }) => (
        <li key={id}>
          <span className="method" data-method={method}>
            {method}
          </span>
          <UrlView url={url} />
          {updates > 1 && <small>{countOf(updates, 'update')} in one write</small>}
        </li>
      ))}
    </ol>
  )
}
