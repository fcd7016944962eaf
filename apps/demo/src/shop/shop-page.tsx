import type { ReactElement } from 'react'
import { Header } from '../ui/header'
import { SidePanel } from '../ui/side-panel'
import { Listing } from './listing'
import { ProductDialog } from './product-dialog'
import { shop, wholePage } from './query'
import { SearchBox } from './search-box'
import { Sidebar } from './sidebar'

const EXAMPLES = {
  'Shared link': shop.href('/', { category: ['lamps'], price: { max: 150 }, sort: 'rating' }),
  'Broken link': '/?category=mugs,spoons&price.min=90&price.max=20&rating=great&utm_source=mail',
  'Old link': '/?search=sage&cat=vases&cost=40-120',
}

/** No filter is passed down from here: each part reads what it needs from the URL. */
export function ShopPage(): ReactElement {
  return (
    <>
      <div>
        <Header page="Shop">
          <SearchBox />
        </Header>
        <div className="content">
          <Sidebar />
          <Listing />
        </div>
      </div>
      <SidePanel definitions={[wholePage]} examples={EXAMPLES} />
      <ProductDialog />
    </>
  )
}
