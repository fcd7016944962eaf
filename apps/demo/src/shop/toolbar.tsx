import { useQueryInput } from '@querent/react'
import { LayoutGrid, List } from 'lucide-react'
import type { ReactElement } from 'react'
import { FilterButton } from './filter-sheet'
import { type ShopState, shop } from './query'

const SORTS: Record<ShopState['sort'], string> = {
  popular: 'Most popular',
  newest: 'Newest',
  'price-asc': 'Lowest price',
  'price-desc': 'Highest price',
  rating: 'Best rated',
}

/** Sort and view. Each hook renders for its own key alone. */
export function Toolbar(): ReactElement {
  const grid = useQueryInput(shop, 'view', { value: 'grid' })
  const list = useQueryInput(shop, 'view', { value: 'list' })
  return (
    <div className="toolbar">
      <FilterButton />
      <select aria-label="Sort by" {...useQueryInput(shop, 'sort').props}>
        {Object.entries(SORTS).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <div className="segments" role="radiogroup" aria-label="View">
        <label title="Grid view">
          <input type="radio" aria-label="Grid view" {...grid.props} />
          <LayoutGrid />
        </label>
        <label title="List view">
          <input type="radio" aria-label="List view" {...list.props} />
          <List />
        </label>
      </div>
    </div>
  )
}
