import { useQueryParam } from '@querent/react'
import { X } from 'lucide-react'
import { type ReactElement, type SubmitEvent, useState } from 'react'
import { capitalize } from '../ui/format'
import { type Condition, inventory } from './query'

const KINDS: Record<string, string> = {
  'stock:lt': 'Stock below',
  'stock:gt': 'Stock above',
  'rating:lt': 'Rating below',
  'rating:gt': 'Rating above',
  'name:lacks': 'Name without',
}

const labelOf = ({ id, operator, value }: Condition): string =>
  `${KINDS[`${id}:${operator}`]} ${value}`

/** Adds a condition to `where`. Its text is read as a link's is, which types and validates it. */
export function ConditionForm(): ReactElement {
  const [, setWhere] = useQueryParam(inventory, 'where')
  const [kind, setKind] = useState('stock:lt')
  const [text, setText] = useState('')
  const [reason, setReason] = useState('')

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault()
    const { value, issues } = inventory.safeParse({ where: `${kind}:${text}` })
    const [added] = value.where
    setReason(issues[0]?.reason ?? '')
    if (!added) return
    setWhere((where) => [...where.filter((each) => labelOf(each) !== labelOf(added)), added])
    setText('')
  }

  return (
    <form className="input-group" onSubmit={onSubmit}>
      <select aria-label="Condition" value={kind} onChange={({ target }) => setKind(target.value)}>
        {Object.entries(KINDS).map(([each, label]) => (
          <option key={each} value={each}>
            {label}
          </option>
        ))}
      </select>
      <input
        aria-label="Value"
        aria-invalid={Boolean(reason)}
        placeholder="Value"
        value={text}
        onChange={({ target }) => {
          setText(target.value)
          setReason('')
        }}
      />
      <button type="submit" className="button">
        Add
      </button>
      <p role="alert">{capitalize(reason)}</p>
    </form>
  )
}

/** A button for each condition, which removes it. */
export function ConditionChips(): ReactElement[] {
  const [where, setWhere] = useQueryParam(inventory, 'where')
  return [...new Set(where.map(labelOf))].map((label) => (
    <button
      key={label}
      type="button"
      className="condition"
      aria-label={`Remove ${label}`}
      onClick={() => setWhere(where.filter((each) => labelOf(each) !== label))}
    >
      <span>{label}</span> <X />
    </button>
  ))
}
