import { useQueryDraft, useQueryState } from '@querent/react'
import type { ReactElement } from 'react'
import { CategoryField, RatingField, StockField } from './filter-fields'
import { PriceField } from './price-field'
import { shop } from './query'
import { SavedSearches } from './saved-searches'
import './filters.css'

/** The filters of a wide screen, where each change applies at once. */
export function Sidebar(): ReactElement {
  const [state, setState] = useQueryState(shop)
  return (
    <aside className="sidebar" aria-label="Filters">
      <CategoryField values={state} onChange={setState} />
      <LivePriceField />
      <RatingField values={state} onChange={setState} />
      <StockField values={state} onChange={setState} />
      <SavedSearches values={state} />
    </aside>
  )
}

/** On the way to a max of 120 comes a max of 1. A draft holds that until the range is valid. */
function LivePriceField(): ReactElement {
  const { draft, set, apply, discard, issues } = useQueryDraft(shop)
  return (
    <form
      onBlur={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) discard()
      }}
    >
      <PriceField
        values={draft}
        issues={issues}
        onChange={(patch) => {
          set(patch)
          apply()
        }}
      />
    </form>
  )
}
