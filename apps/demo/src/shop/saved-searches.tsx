import { useQueryPresets } from '@querent/react'
import { Bookmark, Plus, X } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { type ShopState, shop } from './query'

const STORAGE = { storage: () => localStorage, key: 'kiln.searches' }

interface SavedSearchesProps {
  /** What a new search is saved with. */
  values: ShopState
  onApplied?(): void
}

/** Searches kept under a name, in this browser and all its tabs. */
export function SavedSearches({ values, onApplied }: SavedSearchesProps): ReactElement {
  const { list, save, apply, remove } = useQueryPresets(shop, STORAGE)
  const [newName, setNewName] = useState('')
  const [hasFailed, setFailed] = useState(false)

  return (
    <fieldset className="field saved-searches">
      <legend>Saved searches</legend>
      <form
        className="save-search"
        onSubmit={(event) => {
          event.preventDefault()
          const isSaved = save(newName.trim(), { ...values, page: 1 })
          setFailed(!isSaved)
          if (isSaved) setNewName('')
        }}
      >
        <input
          required
          pattern=".*\S.*"
          aria-label="Name this search"
          placeholder="Name this search"
          value={newName}
          onChange={(event) => setNewName(event.target.value)}
        />
        <button type="submit" className="icon-button" aria-label="Save search">
          <Plus />
        </button>
      </form>
      <ul>
        {list.map((name) => (
          <li key={name}>
            <button
              type="button"
              onClick={() => {
                apply(name, { history: 'push', debounce: 0 })
                onApplied?.()
              }}
            >
              <Bookmark /> {name}
            </button>
            <button
              type="button"
              className="icon-button"
              aria-label={`Delete ${name}`}
              onClick={() => remove(name)}
            >
              <X />
            </button>
          </li>
        ))}
      </ul>
      <p className="field-error" role="alert">
        {hasFailed && 'This search could not be saved.'}
      </p>
    </fieldset>
  )
}
