import { equal, isPlainObject } from '@querent/core/internal'
import type { CSSProperties, ReactElement } from 'react'
import { CODE, isolated, KEY, QUIET, WELL } from './styles'

type Values = Readonly<Record<string, unknown>>

const LINE: CSSProperties = { display: 'block', paddingLeft: '2ch', textIndent: '-2ch' }

/** Each field and its value. Those at their default, which a link leaves out, are dimmed. */
export function StateView({ state, defaults }: { state: Values; defaults: Values }): ReactElement {
  return (
    <code style={isolated(CODE, WELL)}>
      {Object.entries(state).map(([name, value]) => {
        const isDefault = equal(value, defaults[name])
        return (
          <span key={name} style={isDefault ? { ...LINE, ...QUIET } : LINE}>
            <span style={isDefault ? QUIET : KEY}>{name}</span>: {toSource(value)}
          </span>
        )
      })}
    </code>
  )
}

/** A value much as it would be written in code, so that `4`, `"4"` and a date look different. */
function toSource(value: unknown, ancestors: readonly unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null) return String(value)
  if (ancestors.includes(value)) return '…'
  const inner = (part: unknown): string => toSource(part, [...ancestors, value])
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`
  const kind = isPlainObject(value) ? '' : value.constructor.name
  if (value instanceof Date) return `Date(${value.toJSON()})`
  if (value instanceof Set || value instanceof Map) return `${kind}(${inner([...value])})`
  if (kind && value.toString !== Object.prototype.toString) return `${kind}(${value})`
  const members = Object.entries(value).filter(([, member]) => member !== undefined)
  const text = members.map(([name, member]) => ` ${name}: ${inner(member)}`).join()
  return `${kind}{${text && `${text} `}}`
}
