import type { Patch } from '@querent/core'
import { type QueryDraft, useQueryInput } from '@querent/react'
import type { ReactElement } from 'react'
import { CATEGORIES, type Category } from '../catalog/forms'
import { capitalize, formatCount } from '../ui/format'
import { PriceField } from './price-field'
import { type ShopState, shop } from './query'
import { filterProducts } from './search'

/** The fields edit the URL, as in the sidebar, unless they are given a draft of it. */
export interface FieldProps {
  values: ShopState
  onChange(patch: Patch<ShopState>): void
  draft?: QueryDraft<ShopState>
}

/** Every filter. A form of its own keeps its radio buttons apart from those of another copy. */
export function FilterFields(props: FieldProps): ReactElement {
  return (
    <form className="filter-fields">
      <fieldset className="field">
        <legend>Category</legend>
        {CATEGORIES.map((name) => (
          <CategoryOption key={name} name={name} {...props} />
        ))}
      </fieldset>
      <PriceField {...props} />
      <fieldset className="field">
        <legend>Rating</legend>
        <div className="segments">
          {[undefined, 3, 4, 4.5].map((stars) => (
            <RatingOption key={stars ?? 'any'} stars={stars} {...props} />
          ))}
        </div>
      </fieldset>
      <label className="field switch">
        In stock only
        <input type="checkbox" {...useQueryInput(shop, 'inStock', { draft: props.draft }).props} />
      </label>
    </form>
  )
}

/** A category, with the number of products that it has under the other filters. */
function CategoryOption({ name, values, draft }: FieldProps & { name: Category }): ReactElement {
  const count = filterProducts({ ...values, category: [name] }).length
  return (
    <label className="option">
      <input type="checkbox" {...useQueryInput(shop, 'category', { value: name, draft }).props} />
      {capitalize(name)}
      <span className="option-count">{formatCount(count)}</span>
    </label>
  )
}

function RatingOption({ stars, draft }: FieldProps & { stars?: number }): ReactElement {
  const { props } = useQueryInput(shop, 'rating', { value: stars, draft })
  return (
    <label>
      <input type="radio" aria-label={stars ? `${stars} stars and up` : 'Any rating'} {...props} />
      {stars ? `${stars}+` : 'Any'}
    </label>
  )
}
