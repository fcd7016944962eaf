import type { Patch } from '@querent/core'
import { useQueryState } from '@querent/react'
import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { capitalize, formatPrice } from '../ui/format'
import { type Filters, shop } from './query'
import { useClearFilters } from './use-clear-filters'

interface Chip {
  label: string
  /** The patch that removes it. `undefined` resets a field to its default. */
  removal: Patch<Filters>
}

function chipsOf({ q, category, price, inStock, rating }: Filters): Chip[] {
  const chips: Chip[] = []
  const add = (label: string, removal: Chip['removal']): unknown => chips.push({ label, removal })

  if (q) add(`“${q}”`, { q: undefined })
  for (const name of new Set(category)) {
    add(capitalize(name), { category: category.filter((other) => other !== name) })
  }
  if (price.min !== undefined) add(`From ${formatPrice(price.min)}`, { price: { max: price.max } })
  if (price.max !== undefined) add(`Up to ${formatPrice(price.max)}`, { price: { min: price.min } })
  if (rating) add(`${rating}+ stars`, { rating: undefined })
  if (inStock) add('In stock', { inStock: undefined })
  return chips
}

/** The filters in force, each with a button that removes it. */
export function Chips({ onRemove }: { onRemove(): void }): ReactNode {
  const [chips, setState] = useQueryState(shop, { select: chipsOf })
  const clearFilters = useClearFilters()
  if (chips.length === 0) return null
  return (
    <ul className="chips" aria-label="Active filters">
      {chips.map(({ label, removal }) => (
        <li key={label}>
          <button
            type="button"
            className="chip"
            aria-label={`Remove ${label}`}
            onClick={() => {
              setState(removal, { history: 'push', debounce: 0 })
              onRemove()
            }}
          >
            <span>{label}</span> <X />
          </button>
        </li>
      ))}
      <li>
        <button
          type="button"
          className="text-button"
          onClick={() => {
            clearFilters()
            onRemove()
          }}
        >
          Clear all
        </button>
      </li>
    </ul>
  )
}
