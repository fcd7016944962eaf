import { Star } from 'lucide-react'
import type { ReactElement } from 'react'
import type { Product } from '../catalog/products'

/** A product's stars, and how many reviews they come from. */
export function Rating({ product: { rating, reviews } }: { product: Product }): ReactElement {
  return (
    <p className="rating" role="img" aria-label={`${rating} stars from ${reviews} reviews`}>
      <Star /> {rating.toFixed(1)} <span>({reviews})</span>
    </p>
  )
}
