import type { ReactElement, ReactNode } from 'react'
import { CopyLink } from './copy-link'

const PAGES = { Shop: '/', Inventory: '/inventory' }

interface HeaderProps {
  page: keyof typeof PAGES
  children: ReactNode
}

/** The bar above every page, around that page's search field. */
export function Header({ page, children }: HeaderProps): ReactElement {
  return (
    <header className="header">
      <button
        type="button"
        className="skip-link button"
        onClick={() => document.querySelector('main')?.focus()}
      >
        Skip to results
      </button>
      <span className="brand">
        <img src="/icon.svg" alt="" width="24" height="24" />
        Kiln
      </span>
      <nav aria-label="Site">
        {Object.entries(PAGES).map(([name, href]) => (
          <a key={name} href={href} aria-current={name === page ? 'page' : undefined}>
            {name}
          </a>
        ))}
      </nav>
      {children}
      <CopyLink />
    </header>
  )
}
