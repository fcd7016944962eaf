// Renders the provider of the entry that is named, as ESM and as CJS, and prints what it throws.
import { createRequire } from 'node:module'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'

const [, , entry] = process.argv
for (const { QueryProvider } of [await import(entry), createRequire(import.meta.url)(entry)]) {
  let app = createElement(QueryProvider)
  if (entry.includes('tanstack')) {
    const Router = await import('@tanstack/react-router')
    const router = Router.createRouter({ routeTree: Router.createRootRoute() })
    app = createElement(Router.RouterContextProvider, { router }, app)
  }
  try {
    renderToString(app)
  } catch (error) {
    console.log(error.message)
  }
}
