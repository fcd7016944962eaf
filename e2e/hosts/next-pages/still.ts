import Router from 'next/router'

/** Where the latest route change leads, until it ends. An overtaken one may end after its start. */
let heading: string | undefined

function onEnd(url: string): void {
  // Some of the router's events leave out the base path.
  if (heading?.endsWith(url)) heading = undefined
}

Router.events.on('routeChangeStart', (url) => {
  heading = url
})
Router.events.on('routeChangeComplete', onEnd)
Router.events.on('routeChangeError', (_, url) => onEnd(url))

/** Waits out a route change, which a refresh by `router.replace` would otherwise cancel. */
export async function untilStill(): Promise<void> {
  while (heading) await new Promise((resolve) => setTimeout(resolve, 10))
}
