import type { ReactElement } from 'react'
import { TOP_PRICE } from '../catalog/products'
import { formatPrice } from '../ui/format'
import type { FieldProps } from './filter-fields'
import { filterProducts } from './search'
import './price-slider.css'

const BAR_DOLLARS = 20
const SCALE = { min: 0, max: TOP_PRICE, step: 5 }

/** Two thumbs under a histogram of prices. A thumb at its end of the track sets no bound. */
export function PriceSlider({ values, onChange }: FieldProps): ReactElement {
  const { price } = values
  const { min = 0, max = TOP_PRICE } = price

  const candidates = filterProducts({ ...values, price: {} })
  const bars = Array.from({ length: TOP_PRICE / BAR_DOLLARS }, (_, index) => {
    const from = index * BAR_DOLLARS
    const to = from + BAR_DOLLARS
    const count = candidates.filter((product) => product.price > from && product.price <= to).length
    return { from, count, isInRange: to > min && from < max }
  })
  const tallest = Math.max(1, ...bars.map(({ count }) => count))

  return (
    <div className="price-slider">
      <div className="histogram">
        {bars.map(({ from, count, isInRange }) => (
          <span
            key={from}
            data-active={isInRange}
            style={{ height: `${(100 * count) / tallest}%` }}
          />
        ))}
      </div>
      <input
        type="range"
        {...SCALE}
        aria-label="Lowest price"
        aria-valuetext={formatPrice(min)}
        value={min}
        // Where the thumbs meet, the one with more room to move must be on top.
        style={{ zIndex: min > TOP_PRICE / 2 ? 1 : 0 }}
        onChange={({ target }) => {
          const dollars = Math.min(target.valueAsNumber, max)
          onChange({ price: { ...price, min: dollars === 0 ? undefined : dollars } })
        }}
      />
      <input
        type="range"
        {...SCALE}
        aria-label="Highest price"
        aria-valuetext={formatPrice(max)}
        value={max}
        onChange={({ target }) => {
          const dollars = Math.max(target.valueAsNumber, min)
          onChange({ price: { ...price, max: dollars === TOP_PRICE ? undefined : dollars } })
        }}
      />
    </div>
  )
}
