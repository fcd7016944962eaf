import { useQueryHref, useQueryStore } from '@querent/react'
import type { ReactElement } from 'react'
import { ProductArt } from '../catalog/product-art'
import type { Product } from '../catalog/products'
import { formatPrice } from '../ui/format'
import { Link } from '../ui/link'
import { quickView } from './query'
import { Rating } from './rating'

/** A product in the listing. Its name is a link to its dialog. */
export function ProductCard({ product }: { product: Product }): ReactElement {
  const store = useQueryStore()
  const href = useQueryHref(quickView, { settled: true })
  const patch = { product: product.id }
  return (
    <li className="card">
      <ProductArt product={product} />
      <h2>
        <Link
          href={href(patch)}
          onNavigate={() => store.set(quickView, patch, { state: { fromListing: true } })}
        >
          {product.name}
        </Link>
      </h2>
      <p className="price">{formatPrice(product.price)}</p>
      <p className="variant">
        {product.colour} · {product.finish}
      </p>
      <Rating product={product} />
      {product.stock === 0 && <p className="sold-out">Sold out</p>}
    </li>
  )
}
