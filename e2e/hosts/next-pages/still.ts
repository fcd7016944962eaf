import Router from 'next/router'

let isMoving = false
Router.events.on('routeChangeStart', () => {
  isMoving = true
})
Router.events.on('routeChangeComplete', () => {
  isMoving = false
})

/** Waits out a route change, which a refresh by `router.replace` would otherwise cancel. */
export async function untilStill(): Promise<void> {
  while (isMoving) await new Promise((resolve) => setTimeout(resolve, 10))
}
