import { useQueryDraft } from '@querent/react'
import { SlidersHorizontal } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { countOf } from '../ui/format'
import { Modal } from '../ui/modal'
import { FilterFields } from './filter-fields'
import { shop } from './query'
import { SavedSearches } from './saved-searches'
import { filterProducts } from './search'

/** Opens the filters on a narrow screen. */
export function FilterButton(): ReactElement {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <button type="button" className="button filter-button" onClick={() => setOpen(true)}>
        <SlidersHorizontal /> Filters
      </button>
      {isOpen && <FilterSheet onClose={() => setOpen(false)} />}
    </>
  )
}

/** Edits a draft. Nothing reaches the URL until Apply, which is one history entry. */
function FilterSheet({ onClose }: { onClose(): void }): ReactElement {
  const edits = useQueryDraft(shop)
  const { draft, set, apply, discard, isDirty, issues } = edits
  return (
    <Modal label="Filters" className="sheet" onDismiss={onClose}>
      <h2>Filters</h2>
      <div className="sheet-fields">
        <FilterFields values={draft} onChange={set} draft={edits} />
        <SavedSearches values={draft} onApplied={onClose} />
      </div>
      <footer>
        <button type="button" className="button" disabled={!isDirty} onClick={discard}>
          Undo
        </button>
        <button
          type="button"
          className="button primary"
          disabled={issues.length > 0}
          onClick={() => {
            apply({ history: 'push', debounce: 0 })
            onClose()
          }}
        >
          Apply · {countOf(filterProducts(draft).length, 'product')}
        </button>
      </footer>
    </Modal>
  )
}
