import { setTimeout as delay } from 'node:timers/promises'
import { type Filters, LONGEST_KM, TERRAINS } from './filters'

/** A made-up walk. */
export interface Trail {
  id: number
  name: string
  terrain: (typeof TERRAINS)[number]
  km: number
  /** In metres. */
  ascent: number
}

/** One page of the trails that match. */
export interface Results {
  trails: Trail[]
  total: number
  page: number
  pageCount: number
}

const PAGE_SIZE = 9

const NAMESAKES = `Alder Badger Bracken Curlew Drover Ember Falcon Gorse Harrier Heron Juniper
  Kestrel Larch Merlin Otter Pilgrim Raven Sorrel Thistle Whin`.split(/\s+/)

const LANDSCAPES = {
  coast: { places: ['Cove', 'Sands', 'Head'], ascentPerKm: 16 },
  forest: { places: ['Wood', 'Glade', 'Hollow'], ascentPerKm: 24 },
  moor: { places: ['Heath', 'Tor', 'Common'], ascentPerKm: 34 },
  mountain: { places: ['Ridge', 'Pike', 'Pass'], ascentPerKm: 72 },
}

const TRAILS: readonly Trail[] = NAMESAKES.flatMap((namesake) =>
  TERRAINS.map((terrain) => ({ namesake, terrain })),
).map(({ namesake, terrain }, id) => {
  const { places, ascentPerKm } = LANDSCAPES[terrain]
  const km = 3 + (((id * 67) % 271) / 271) * (LONGEST_KM - 3)
  return {
    id,
    name: `${namesake} ${places[id % places.length]}`,
    terrain,
    km: Number(km.toFixed(1)),
    ascent: 10 * Math.round((km * ascentPerKm) / 10),
  }
})

const ORDERS: Record<Filters['sort'], (a: Trail, b: Trail) => number> = {
  name: (a, b) => a.name.localeCompare(b.name),
  distance: (a, b) => a.km - b.km,
  ascent: (a, b) => b.ascent - a.ascent,
}

/** Whether there is a trail with this id. */
export function isTrailId(id: number): boolean {
  return TRAILS.some((trail) => trail.id === id)
}

/** Stands in for a database query, and takes as long as a slow one so that the wait can be seen. */
export async function findTrails({ q, terrain, maxKm, sort, page }: Filters): Promise<Results> {
  await delay(350)
  const matches = TRAILS.filter(
    (trail) =>
      trail.name.toLowerCase().includes(q.trim().toLowerCase()) &&
      (terrain.length === 0 || terrain.includes(trail.terrain)) &&
      trail.km <= maxKm,
  ).sort(ORDERS[sort])

  const pageCount = Math.max(1, Math.ceil(matches.length / PAGE_SIZE))
  const shown = Math.min(page, pageCount)
  const trails = matches.slice((shown - 1) * PAGE_SIZE, shown * PAGE_SIZE)
  return { trails, total: matches.length, page: shown, pageCount }
}
