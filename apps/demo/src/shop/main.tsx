import { browserHistory, createQueryStore, persistQuery, watchParams } from '@querent/core'
import { findProduct } from '../catalog/products'
import { mount } from '../ui/mount'
import { quickView, shop } from './query'
import { ShopPage } from './shop-page'

// `<QueryProvider>` makes a store by itself. This page makes its own to use it outside React too.
const store = createQueryStore({ history: browserHistory() })

// A visit with no filters in its link starts where the last one ended.
persistQuery(store, shop, { storage: () => localStorage, key: 'kiln.filters' })

// The tab is named after the open product, whether a click, a link or Back changed it.
watchParams(store).register(quickView, 'product', (id) => {
  const product = findProduct(id)
  document.title = product ? `${product.name} · Kiln` : 'Kiln'
})

mount(store, <ShopPage />)
