import { hydrateRoot } from 'react-dom/client'
import { App, lab } from './app'

for (const level of ['error', 'warn'] as const) {
  console[level] = (...parts) => lab.errors.push(parts.join(' '))
}
addEventListener('error', ({ message }) => lab.errors.push(message))

// A test hydrates when it likes, and so can type first.
function hydrate(): void {
  hydrateRoot(document.getElementById('root') as Element, <App search={location.search} />)
}

Object.assign(window, { lab, hydrate })
