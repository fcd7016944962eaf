/**
 * Some routers scroll to the fragment after every navigation, whatever it asked for. `later` is to
 * run right after they do, and puts the page back where it is now.
 */
export function keepScroll(later: (restore: () => void) => void): void {
  const { scrollX: left, scrollY: top } = window
  later(() => {
    if (window.scrollY !== top || window.scrollX !== left) {
      window.scrollTo({ left, top, behavior: 'instant' })
    }
  })
}
