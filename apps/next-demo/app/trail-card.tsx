import type { ReactElement } from 'react'
import { Match } from './match'
import { SaveButton } from './save-button'
import { setSaved } from './saved'
import type { Trail } from './trails'

const RELIEF = {
  coast: { height: 5, step: 4 },
  forest: { height: 11, step: 4 },
  moor: { height: 14, step: 12 },
  mountain: { height: 24, step: 30 },
}

/** The outline of one range of hills, in a 300 × 130 box. */
function skyline({ id, terrain }: Trail, range: number): string {
  const { height, step } = RELIEF[terrain]
  const phase = id * 1.7 + range * 2.3
  const points = Array.from({ length: 300 / step + 1 }, (_, index) => {
    const x = index * step
    const wave = 0.6 * Math.sin(x / 43 + phase) + 0.4 * Math.sin(x / 14 + phase * 3)
    return `${x},${Math.round(10 * (62 + range * 23 - height * wave)) / 10}`
  })
  return `0,130 ${points.join(' ')} 300,130`
}

/** A trail, under a landscape drawn from its terrain. */
export function TrailCard({ trail, isSaved }: { trail: Trail; isSaved: boolean }): ReactElement {
  const { id, name, terrain, km, ascent } = trail
  return (
    <li data-terrain={terrain}>
      <svg viewBox="0 0 300 130" aria-hidden="true">
        <circle cx={40 + ((id * 83) % 220)} cy="36" r="14" />
        {[0, 1, 2].map((range) => (
          <polygon key={range} points={skyline(trail, range)} opacity={0.28 + range * 0.3} />
        ))}
      </svg>
      <h3>
        <Match name={name} />
      </h3>
      <p>
        <span className="terrain">{terrain}</span> · {km.toFixed(1)} km · {ascent} m of ascent
      </p>
      <form action={setSaved.bind(null, id, !isSaved)}>
        <SaveButton name={name} isSaved={isSaved} />
      </form>
    </li>
  )
}
