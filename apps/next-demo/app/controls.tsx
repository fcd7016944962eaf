'use client'

import { useQueryState } from '@querent/react'
import type { ReactElement } from 'react'
import { filters, LONGEST_KM, TERRAINS } from './filters'

/** The controls answer at once, however long the server takes. */
export function Controls(): ReactElement {
  const [{ q, terrain, maxKm }, setState] = useQueryState(filters)
  return (
    <search className="controls">
      <input
        type="search"
        aria-label="Search trails"
        placeholder="Search trails"
        value={q}
        onChange={({ target }) => setState({ q: target.value })}
      />
      <fieldset aria-label="Terrain">
        {TERRAINS.map((name) => (
          <label key={name} data-terrain={name}>
            <input
              type="checkbox"
              checked={terrain.includes(name)}
              onChange={({ target }) => {
                const others = terrain.filter((other) => other !== name)
                setState({ terrain: target.checked ? [...others, name] : others })
              }}
            />
            {name}
          </label>
        ))}
      </fieldset>
      <label className="distance">
        <span>Up to {maxKm} km</span>
        <input
          type="range"
          min={1}
          max={LONGEST_KM}
          value={maxKm}
          onChange={({ target }) => setState({ maxKm: target.valueAsNumber })}
        />
      </label>
    </search>
  )
}
