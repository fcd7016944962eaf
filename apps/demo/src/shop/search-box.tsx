import { useQueryParam } from '@querent/react'
import type { ReactElement } from 'react'
import { SearchField } from '../ui/search-field'
import { shop } from './query'

/** Bound straight to the URL: the text changes at once, and the link follows after a pause. */
export function SearchBox(): ReactElement {
  const [q, setQ] = useQueryParam(shop, 'q')
  return <SearchField label="Search products" value={q} onChange={setQ} />
}
