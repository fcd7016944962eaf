import { Search } from 'lucide-react'
import type { ComponentProps, ReactElement } from 'react'

type SearchFieldProps = ComponentProps<'input'> & { label: string }

/** A text input with a magnifier. */
export function SearchField({ label, ...props }: SearchFieldProps): ReactElement {
  return (
    <label className="search-field">
      <Search />
      <input type="search" aria-label={label} placeholder={label} {...props} />
    </label>
  )
}
