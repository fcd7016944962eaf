import { useQueryInput } from '@querent/react'
import { type ReactElement, useId } from 'react'
import type { FieldProps } from './filter-fields'
import { PriceSlider } from './price-slider'
import { shop } from './query'

/** A slider and two inputs for the price range. The min ≤ max rule is the schema's alone. */
export function PriceField({ values, onChange, draft }: FieldProps): ReactElement {
  const errorId = useId()
  const min = useQueryInput(shop, 'price.min', { draft })
  const max = useQueryInput(shop, 'price.max', { draft })
  const issue = min.issue ?? max.issue
  return (
    <fieldset className="field">
      <legend>Price</legend>
      <PriceSlider values={values} onChange={onChange} />
      <div className="price-inputs">
        {Object.entries({ Min: min, Max: max }).map(([label, { props }]) => (
          <label key={label} className="price-input">
            $
            <input
              type="number"
              min={0}
              placeholder={label}
              aria-label={`${label} price`}
              aria-describedby={errorId}
              {...props}
            />
          </label>
        ))}
      </div>
      <p id={errorId} className="field-error" role="alert">
        {issue && (issue.code === 'broken-rule' ? issue.reason : 'That is not a price')}
      </p>
    </fieldset>
  )
}
