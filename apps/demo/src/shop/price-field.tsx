import type { QueryIssue } from '@querent/core'
import { type ReactElement, useId } from 'react'
import type { FieldProps } from './filter-fields'
import { PriceSlider } from './price-slider'

const BOUNDS = [
  { bound: 'min', label: 'Min' },
  { bound: 'max', label: 'Max' },
] as const

interface PriceFieldProps extends FieldProps {
  /** What the schema has against `values`. */
  issues: readonly QueryIssue[]
}

/** A slider and two inputs for the price range. The min ≤ max rule is the schema's alone. */
export function PriceField({ values, issues, onChange }: PriceFieldProps): ReactElement {
  const errorId = useId()
  const issue = issues.find(({ path }) => path[0] === 'price')
  return (
    <fieldset className="field">
      <legend>Price</legend>
      <PriceSlider values={values} onChange={onChange} />
      <div className="price-inputs">
        {BOUNDS.map(({ bound, label }) => (
          <label key={bound} className="price-input">
            $
            <input
              type="number"
              min={0}
              placeholder={label}
              aria-label={`${label} price`}
              aria-invalid={issue !== undefined}
              aria-describedby={errorId}
              value={values.price[bound] ?? ''}
              onChange={({ target }) => {
                const dollars = target.value === '' ? undefined : target.valueAsNumber
                onChange({ price: { ...values.price, [bound]: dollars } })
              }}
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
