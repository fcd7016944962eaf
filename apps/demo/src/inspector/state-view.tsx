import type { ReactElement } from 'react'

/** A value as it would be written in code, so that `4` and `"4"` look different. */
function toSource(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toSource).join(', ')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined'
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  if (entries.length === 0) return '{}'
  return `{ ${entries.map(([key, item]) => `${key}: ${toSource(item)}`).join(', ')} }`
}

interface StateViewProps<State> {
  state: State
  defaults: State
}

/** Each field and its value. Those at their default, which a link leaves out, are dimmed. */
export function StateView<State extends object>(props: StateViewProps<State>): ReactElement {
  const { state, defaults } = props
  return (
    <code>
      {Object.entries(state).map(([name, value]) => {
        const source = toSource(value)
        const isDefault = source === toSource(defaults[name as keyof State])
        return (
          <span key={name} className="line" data-default={isDefault}>
            <span className="key">{name}</span>: <span data-type={typeof value}>{source}</span>
          </span>
        )
      })}
    </code>
  )
}
