import type { ReactElement } from 'react'

/** A URL exactly as it is spelled, with its keys picked out. */
export function UrlView({ url }: { url: string }): ReactElement {
  return (
    <code>
      {[...url.matchAll(/([?&#]?)([^=?&#]*)([^&#?]*)/g)].map(
        ({ index, 1: mark, 2: key, 3: value }) => (
          <span key={index} className="pair">
            <span className="quiet">{mark}</span>
            <span className="key">{key}</span>
            {value}
          </span>
        ),
      )}
    </code>
  )
}
