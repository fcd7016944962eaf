import type { ReactElement } from 'react'
import { CODE, isolated, KEY, QUIET, WELL } from './styles'

/** A URL exactly as it is spelled, with its keys picked out. */
export function UrlView({ url }: { url: string }): ReactElement {
  return (
    <code style={isolated(CODE, WELL)}>
      {[...url.matchAll(/([?&#]?)([^=?&#]*)([^&#?]*)/g)].map(
        ({ index, 1: mark, 2: key, 3: value }) => (
          <span key={index} style={{ display: 'inline-block' }}>
            <span style={QUIET}>{mark}</span>
            <span style={KEY}>{key}</span>
            {value}
          </span>
        ),
      )}
    </code>
  )
}
