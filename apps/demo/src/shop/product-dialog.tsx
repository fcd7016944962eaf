import { useQueryParam, useQueryStore } from '@querent/react'
import type { ReactElement, ReactNode } from 'react'
import { ProductArt } from '../catalog/product-art'
import { findProduct, type Product } from '../catalog/products'
import { CopyLink } from '../ui/copy-link'
import { capitalize, formatPrice } from '../ui/format'
import { Modal } from '../ui/modal'
import { quickView } from './query'
import { Rating } from './rating'
import './product-dialog.css'

/** Open while the URL names a product, so Back closes it and Forward opens it again. */
export function ProductDialog(): ReactNode {
  const store = useQueryStore()
  const [id, setId] = useQueryParam(quickView, 'product')
  if (id === undefined) return null
  const product = findProduct(id)

  // Someone who came by a shared link has no listing to go back to.
  function close(): void {
    if (history.state?.fromListing) store.back()
    else setId(undefined, { history: 'replace' })
  }

  return (
    <Modal label={product?.name ?? 'No such product'} className="product" onDismiss={close}>
      {product ? (
        <ProductDetails product={product} />
      ) : (
        <div className="empty">
          <h2>No such product</h2>
          <p>The catalogue has no number {id}.</p>
        </div>
      )}
    </Modal>
  )
}

function ProductDetails({ product }: { product: Product }): ReactElement {
  const facts = {
    Colour: product.colour,
    Finish: product.finish,
    Availability: product.stock > 0 ? `${product.stock} in stock` : 'Sold out',
  }
  return (
    <article>
      <ProductArt product={product} />
      <div className="details">
        <p className="eyebrow">{capitalize(product.category)}</p>
        <h2>{product.name}</h2>
        <Rating product={product} />
        <p className="price">{formatPrice(product.price)}</p>
        <dl>
          {Object.entries(facts).map(([term, value]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <CopyLink />
      </div>
    </article>
  )
}
