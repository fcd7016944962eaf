import { useQueryInput } from '@querent/react'
import type { ReactElement } from 'react'
import { SearchField } from '../ui/search-field'
import { shop } from './query'

/** The text changes at once, and the link follows after a pause, a blur or Enter. */
export function SearchBox(): ReactElement {
  return <SearchField label="Search products" {...useQueryInput(shop, 'q').props} />
}
