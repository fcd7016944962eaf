// Renders the provider of the entry that is named, as ESM and as CJS, and prints what it throws.
import { createRequire } from 'node:module'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'

const [, , entry] = process.argv
for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
  const { QueryProvider } = await load(entry)
  let app = createElement(QueryProvider)
  if (entry.includes('tanstack')) {
    const Router = await load('@tanstack/react-router')
    const router = Router.createRouter({ routeTree: Router.createRootRoute() })
    app = createElement(Router.RouterContextProvider, { router }, app)
  }
  try {
    renderToString(app)
  } catch (error) {
    console.log(error.message)
  }
}
