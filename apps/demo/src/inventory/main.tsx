import { browserHistory, createQueryStore } from '@querent/core'
import { Header } from '../ui/header'
import { mount } from '../ui/mount'
import { SidePanel } from '../ui/side-panel'
import { InventorySearch } from './controls'
import { ProductTable } from './product-table'
import { inventory } from './query'

const EXAMPLES = {
  'Shared link': inventory.href('/inventory', {
    sort: [{ id: 'price', desc: true }],
    hide: ['colour'],
    price: { min: 50, max: 200 },
    restocked: { last: '7d' },
    where: [{ id: 'stock', operator: 'lt', value: 10 }],
  }),
  'Broken link': '/inventory?sort=-price,margin&size=5000',
}

mount(
  createQueryStore({ history: browserHistory() }),
  <>
    <div>
      <Header page="Inventory">
        <InventorySearch />
      </Header>
      <div className="content">
        <ProductTable />
      </div>
    </div>
    <SidePanel definitions={[inventory]} examples={EXAMPLES} />
  </>,
)
