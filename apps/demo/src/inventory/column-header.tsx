import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react'
import type { ReactElement } from 'react'
import { capitalize } from '../ui/format'
import type { InventoryTable } from './use-inventory-table'

const DIRECTIONS = {
  asc: { name: 'ascending', Icon: ArrowUp },
  desc: { name: 'descending', Icon: ArrowDown },
} as const

interface ColumnHeaderProps {
  column: ReturnType<InventoryTable['getVisibleLeafColumns']>[number]
  /** How many columns the table is sorted by. */
  sortCount: number
}

/** A click sorts up, then down, then not at all. With Shift, the other sort keys stay. */
export function ColumnHeader({ column, sortCount }: ColumnHeaderProps): ReactElement {
  const sorted = column.getIsSorted()
  const direction = sorted ? DIRECTIONS[sorted] : undefined
  const Icon = direction?.Icon ?? ChevronsUpDown
  return (
    <th scope="col" data-column={column.id} aria-sort={direction?.name}>
      <button type="button" onClick={column.getToggleSortingHandler()}>
        {capitalize(column.id)}
        <Icon />
        {sorted && sortCount > 1 && <sup>{column.getSortIndex() + 1}</sup>}
      </button>
    </th>
  )
}
