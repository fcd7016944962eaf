import type { Patch } from '@querent/core'
import { type ReactElement, useId } from 'react'
import { CATEGORIES, type Category } from '../catalog/forms'
import { capitalize, formatCount } from '../ui/format'
import type { Filters } from './query'
import { filterProducts } from './search'

/** The fields do not know whether they edit the URL, as in the sidebar, or a draft of it. */
export interface FieldProps {
  values: Filters
  onChange(patch: Patch<Filters>): void
}

/** Each category, with the number of products that it has under the other filters. */
export function CategoryField({ values, onChange }: FieldProps): ReactElement {
  const candidates = filterProducts({ ...values, category: [] })
  const isChosen = (name: Category): boolean => values.category.includes(name)

  // Always in the same order, so that the same choice gives the same link.
  const toggle = (toggled: Category): void =>
    onChange({ category: CATEGORIES.filter((name) => isChosen(name) !== (name === toggled)) })

  return (
    <fieldset className="field">
      <legend>Category</legend>
      {CATEGORIES.map((name) => (
        <label key={name} className="option">
          <input type="checkbox" checked={isChosen(name)} onChange={() => toggle(name)} />
          {capitalize(name)}
          <span className="option-count">
            {formatCount(candidates.filter(({ category }) => category === name).length)}
          </span>
        </label>
      ))}
    </fieldset>
  )
}

/** The lowest rating to show. */
export function RatingField({ values, onChange }: FieldProps): ReactElement {
  const group = useId()
  return (
    <fieldset className="field">
      <legend>Rating</legend>
      <div className="segments">
        {[undefined, 3, 4, 4.5].map((rating) => (
          <label key={rating ?? 'any'}>
            <input
              type="radio"
              name={group}
              aria-label={rating ? `${rating} stars and up` : 'Any rating'}
              checked={values.rating === rating}
              onChange={() => onChange({ rating })}
            />
            {rating ? `${rating}+` : 'Any'}
          </label>
        ))}
      </div>
    </fieldset>
  )
}

/** Hides what is sold out. */
export function StockField({ values, onChange }: FieldProps): ReactElement {
  return (
    <label className="field switch">
      In stock only
      <input
        type="checkbox"
        checked={values.inStock}
        onChange={(event) => onChange({ inStock: event.target.checked })}
      />
    </label>
  )
}
