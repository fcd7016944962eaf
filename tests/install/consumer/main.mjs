import { QueryProvider } from '@querent/react'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { Pager } from './pager.mjs'

createRoot(document.querySelector('main')).render(
  createElement(QueryProvider, null, createElement(Pager)),
)
