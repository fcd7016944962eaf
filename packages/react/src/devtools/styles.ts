// Styles are inline, so that there is no stylesheet to load. Each constant in this folder is a plain
// literal: a bundler keeps a top-level spread or property read, even in a production build.
import type { CSSProperties } from 'react'

/** `parts` as one style, cut off from the page's own rules. */
export function isolated(...parts: CSSProperties[]): CSSProperties {
  const reset = { all: 'revert', boxSizing: 'border-box', margin: 0, padding: 0, font: 'inherit' }
  return Object.assign(reset, ...parts)
}

/** The outermost elements, which inherit nothing and hold the palette. */
export const SURFACE: CSSProperties & Record<`--${string}`, string> = {
  '--well': '#2a2724',
  '--line': '#3a3632',
  '--muted': '#aaa296',
  '--key': '#f0a988',
  '--good': '#a9cf9f',
  '--warning': '#edc979',
  '--bad': '#f59a9a',
  background: '#1f1d1b',
  color: '#f1ece3',
  colorScheme: 'dark',
  direction: 'ltr',
  font: '13px / 1.45 system-ui, sans-serif',
  letterSpacing: 'normal',
  textAlign: 'left',
}

/** Text from a link or a value. */
export const CODE: CSSProperties = {
  display: 'block',
  font: '12px / 1.65 ui-monospace, Menlo, Consolas, monospace',
  overflowWrap: 'anywhere',
  whiteSpace: 'pre-wrap',
}

/** A box of its own. */
export const WELL: CSSProperties = {
  padding: '10px 12px',
  borderRadius: 10,
  background: 'var(--well)',
}

/** A list with no markers. */
export const LIST: CSSProperties = { listStyle: 'none' }

/** Text that matters less. */
export const QUIET: CSSProperties = { color: 'var(--muted)' }

/** A key of the link, or the name of a field. */
export const KEY: CSSProperties = { color: 'var(--key)' }
