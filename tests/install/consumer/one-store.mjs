// Renders the hooks of several entries under one provider.
import { createRequire } from 'node:module'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'

const load = process.argv.includes('CJS') ? createRequire(import.meta.url) : (name) => import(name)
const f = await load('@querent/core/fields')
const { defineQuery, memoryHistory } = await load('@querent/core/mini')
const main = await load('@querent/react')
const mini = await load('@querent/react/mini')
const { defineTable, useQueryTable } = await load('@querent/react/table')
const { NuqsAdapter } = await load('@querent/react/nuqs')
const { QueryDevtools } = await load('@querent/react/devtools')
const nuqs = await import('nuqs')

const filters = defineQuery({ page: f.int({ default: 1 }) })
const table = defineTable({ sort: ['name'], pageSize: 20 })

function Page() {
  return [
    `main ${main.useQueryParam('page', 1)[0]}`,
    `mini ${mini.useQueryParam(filters, 'page')[0]}`,
    `table ${useQueryTable(table).state.pagination.pageIndex}`,
    `nuqs ${nuqs.useQueryState('page')[0]}`,
  ].join(', ')
}

const app = createElement(
  mini.QueryProvider,
  { history: memoryHistory('/?page=2') },
  createElement(NuqsAdapter, null, createElement(Page)),
  createElement(QueryDevtools, { definitions: [filters, table] }),
)
console.log(renderToStaticMarkup(app))
