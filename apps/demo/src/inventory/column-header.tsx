import { useQueryParam } from '@querent/react'
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react'
import type { MouseEvent, ReactElement } from 'react'
import { capitalize } from '../ui/format'
import { type Column, inventory } from './query'
import { useTableUpdate } from './use-table-update'

/** A click sorts up, then down, then not at all. With Shift, the other sort keys stay. */
export function ColumnHeader({ column }: { column: Column }): ReactElement {
  const [sort] = useQueryParam(inventory, 'sort')
  const update = useTableUpdate()

  const reversed = `-${column}` as const
  const position = sort.findIndex((key) => key === column || key === reversed)
  const steps = [
    { key: column, direction: 'ascending', Icon: ArrowUp, next: [reversed] },
    { key: reversed, direction: 'descending', Icon: ArrowDown, next: [] },
  ] as const
  const step = steps.find(({ key }) => key === sort[position])
  const Icon = step?.Icon ?? ChevronsUpDown

  function onClick({ shiftKey }: MouseEvent): void {
    const next = step?.next ?? [column]
    const added = step ? sort.flatMap((key) => (key === step.key ? next : key)) : [...sort, column]
    update({ sort: shiftKey ? added : [...next] })
  }

  return (
    <th scope="col" data-column={column} aria-sort={step?.direction}>
      <button type="button" onClick={onClick}>
        {capitalize(column)}
        <Icon />
        {step && sort.length > 1 && <sup>{position + 1}</sup>}
      </button>
    </th>
  )
}
