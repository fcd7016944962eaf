import { useDeferredQuery, useQueryHref, useQueryStore } from '@querent/react'
import { SearchX } from 'lucide-react'
import { type ReactElement, useRef } from 'react'
import { countOf } from '../ui/format'
import { Pagination, paginate } from '../ui/pagination'
import { Chips } from './chips'
import { ProductCard } from './product-card'
import { shop } from './query'
import { searchProducts } from './search'
import { Toolbar } from './toolbar'
import { useClearFilters } from './use-clear-filters'
import './listing.css'

const PAGE_SIZE = 24

/** The products that the URL asks for. They wait for a pause in the typing. */
export function Listing(): ReactElement {
  const store = useQueryStore()
  const [state, isStale] = useDeferredQuery(shop)
  const href = useQueryHref(shop, { settled: true })
  const clearFilters = useClearFilters()

  const results = searchProducts(state)
  const { items, page, pageCount } = paginate(results, state.page, PAGE_SIZE)

  // A button that removes itself, or scrolls away, hands the keyboard to the top of the listing.
  const main = useRef<HTMLElement>(null)
  const focusTop = (): void => main.current?.focus({ preventScroll: true })

  return (
    <main ref={main} tabIndex={-1} aria-busy={isStale}>
      <div className="page-heading">
        <div>
          <h1>Things for the home</h1>
          <p role="status">{countOf(results.length, 'product')}</p>
        </div>
        <Toolbar />
      </div>
      <Chips onRemove={focusTop} />

      {items.length > 0 ? (
        <ul className="products" data-view={state.view} aria-label="Products">
          {items.map((product) => (
            <ProductCard key={product.id} product={product} />
          ))}
        </ul>
      ) : (
        <div className="empty">
          <SearchX />
          <h2>Nothing on this shelf</h2>
          <p>No product matches all of these filters. Remove one, or start again.</p>
          <button
            type="button"
            className="button primary"
            onClick={() => {
              clearFilters()
              focusTop()
            }}
          >
            Show everything
          </button>
        </div>
      )}

      <Pagination
        page={page}
        pageCount={pageCount}
        hrefOf={(page) => href({ page })}
        onChange={(page) => {
          store.set(shop, { page }, { scroll: true })
          focusTop()
        }}
      />
    </main>
  )
}
