'use client'

import { useQueryInput } from '@querent/react'
import type { ReactElement } from 'react'
import { filters, LONGEST_KM, TERRAINS } from './filters'

/** The controls answer at once, however long the server takes. */
export function Controls(): ReactElement {
  const q = useQueryInput(filters, 'q')
  const maxKm = useQueryInput(filters, 'maxKm')
  return (
    <search className="controls">
      <input type="search" aria-label="Search trails" placeholder="Search trails" {...q.props} />
      <fieldset aria-label="Terrain">
        {TERRAINS.map((name) => (
          <Terrain key={name} name={name} />
        ))}
      </fieldset>
      <label className="distance">
        <span>Up to {maxKm.props.value} km</span>
        <input type="range" min={1} max={LONGEST_KM} {...maxKm.props} />
      </label>
    </search>
  )
}

function Terrain({ name }: { name: (typeof TERRAINS)[number] }): ReactElement {
  return (
    <label data-terrain={name}>
      <input type="checkbox" {...useQueryInput(filters, 'terrain', { value: name }).props} />
      {name}
    </label>
  )
}
