import { useQueryParam } from '@querent/react'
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

const VIEWS = [
  { name: 'grid', label: 'Grid view', Icon: LayoutGrid },
  { name: 'list', label: 'List view', Icon: List },
] as const

/** Sort and view. Each hook renders for its own key alone. */
export function Toolbar(): ReactElement {
  const [sort, setSort] = useQueryParam(shop, 'sort')
  const [view, setView] = useQueryParam(shop, 'view')
  return (
    <div className="toolbar">
      <FilterButton />
      <select
        aria-label="Sort by"
        value={sort}
        onChange={(event) => setSort(event.target.value as ShopState['sort'])}
      >
        {Object.entries(SORTS).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <div className="segments" role="radiogroup" aria-label="View">
        {VIEWS.map(({ name, label, Icon }) => (
          <label key={name} title={label}>
            <input
              type="radio"
              name="view"
              aria-label={label}
              checked={view === name}
              onChange={() => setView(name)}
            />
            <Icon />
          </label>
        ))}
      </div>
    </div>
  )
}
