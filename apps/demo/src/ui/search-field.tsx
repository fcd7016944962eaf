import { Search } from 'lucide-react'
import type { ReactElement } from 'react'

interface SearchFieldProps {
  label: string
  value: string
  onChange(value: string): void
}

/** A text input with a magnifier. */
export function SearchField({ label, value, onChange }: SearchFieldProps): ReactElement {
  return (
    <label className="search-field">
      <Search />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  )
}
