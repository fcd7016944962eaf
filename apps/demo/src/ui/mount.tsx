import type { QueryStore } from '@querent/core'
import { QueryProvider } from '@querent/react'
import { type ReactNode, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import './base.css'
import './controls.css'
import './layout.css'

/** Renders a page whose hooks all use `store`. */
export function mount(store: QueryStore, page: ReactNode): void {
  const container = document.body.appendChild(document.createElement('div'))
  container.className = 'app'
  createRoot(container).render(
    <StrictMode>
      <QueryProvider store={store}>{page}</QueryProvider>
    </StrictMode>,
  )
}
