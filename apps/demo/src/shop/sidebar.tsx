import { useQueryState } from '@querent/react'
import type { ReactElement } from 'react'
import { FilterFields } from './filter-fields'
import { shop } from './query'
import { SavedSearches } from './saved-searches'
import './filters.css'

/** The filters of a wide screen, where each change applies at once. */
export function Sidebar(): ReactElement {
  const [state, setState] = useQueryState(shop)
  return (
    <aside className="sidebar" aria-label="Filters">
      <FilterFields values={state} onChange={setState} />
      <SavedSearches values={state} />
    </aside>
  )
}
