import { browserHistory, createQueryStore } from '@querent/core'
import { Inspector } from '../inspector/inspector'
import { createJournal } from '../inspector/journal'
import { Header } from '../ui/header'
import { mount } from '../ui/mount'
import { InventorySearch } from './controls'
import { ProductTable } from './product-table'
import { inventory } from './query'

const EXAMPLES = {
  'Shared link': inventory.href('/inventory', {
    sort: ['stock', '-price'],
    fields: { products: ['name', 'price', 'stock'] },
  }),
  'Broken link': '/inventory?sort=-price,margin&page[size]=5000',
}

const journal = createJournal(browserHistory())

mount(
  createQueryStore({ history: journal.history, middleware: [journal.middleware] }),
  <>
    <div>
      <Header page="Inventory">
        <InventorySearch />
      </Header>
      <div className="content">
        <ProductTable />
      </div>
    </div>
    <Inspector definition={inventory} journal={journal} examples={EXAMPLES} />
  </>,
)
