import type { ComponentProps, MouseEvent, ReactElement } from 'react'

interface LinkProps extends ComponentProps<'a'> {
  href: string
  /** Makes the change that `href` describes, without loading the page again. */
  onNavigate(): void
}

/** A real link, which can be copied or opened in a new tab. A plain click stays on the page. */
export function Link({ href, onNavigate, ...props }: LinkProps): ReactElement {
  function onClick(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return
    event.preventDefault()
    onNavigate()
  }
  return <a {...props} href={href} onClick={onClick} />
}
