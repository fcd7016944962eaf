import type { Write } from './steps'

/** A history entry. */
export interface Place {
  page: string
  n: number
  f: number
  m: number
}

/** One way that things may stand. Timing decides which, so the model keeps them all. */
interface World {
  past: Place[]
  here: Place
  /** Writes that are not in the URL yet, oldest first. */
  pending: Write[]
  /** Where a navigation under way leads. */
  heading?: Place
}

/** The rule of who wins, with no router in it: where the user may be after some steps. */
export class Model {
  private worlds: World[]

  constructor(here: Place) {
    this.worlds = [{ past: [], here, pending: [] }]
  }

  /** Whether Back stays inside the app, however the steps so far have turned out. */
  get canGoBack(): boolean {
    return this.worlds.every(({ past }) => past.length > 0)
  }

  /** A write, from the page that was on screen. A page that was left can write nothing. */
  write(write: Write, page: string): void {
    this.step((before) => {
      const hasArrived = before.heading?.page === page && before.here.page !== page
      const world = hasArrived ? arrive(before) : before
      return world.here.page === page ? { ...world, pending: [...world.pending, write] } : world
    })
  }

  /** A navigation wins over all that is pending. */
  navigate(heading: Place): void {
    this.step(({ past, here }) => ({ past, here, pending: [], heading }))
  }

  /** So does Back. */
  back(): void {
    this.step(({ past }) => ({ past: past.slice(0, -1), here: past.at(-1) as Place, pending: [] }))
  }

  /** Where the user may be once all is quiet. Actions and refreshes have no say in it. */
  outcomes(): Place[] {
    return unique(this.quietWorlds().map(({ here }) => here))
  }

  /** Goes on from the outcome that came true. */
  settleAt(place: Place): void {
    this.worlds = this.quietWorlds().filter(({ here }) => urlOf(here) === urlOf(place))
  }

  private quietWorlds(): World[] {
    return futuresOf(this.worlds).filter(({ pending, heading }) => !pending.length && !heading)
  }

  private step(change: (world: World) => World): void {
    this.worlds = unique(futuresOf(this.worlds).map(change))
  }
}

/** A place's URL, with its keys in the order of the alphabet. */
export function urlOf({ page, f, m, n }: Place): string {
  const pairs = Object.entries({ f, m, n }).filter(([, value]) => value !== 0)
  return `/${page}?${pairs.map((pair) => pair.join('=')).join('&')}`
}

/** These worlds, and all that they can become while the user does nothing. */
function futuresOf(worlds: World[]): World[] {
  if (worlds.length === 0) return []
  return unique([...worlds, ...futuresOf(unique(worlds.flatMap(movesOf)))])
}

function movesOf(world: World): World[] {
  const { here, heading, pending } = world
  // Writes wait for a navigation to the same path, to go on top of it.
  if (heading?.page === here.page) return [arrive(world)]
  const landings = batchesOf(pending).map((batch) => land(world, batch))
  return heading ? [arrive(world), ...landings] : landings
}

/** A navigation always arrives, and no write follows it to another path. */
function arrive({ past, here, pending, heading = here }: World): World {
  const isSamePath = heading.page === here.page
  return { past: [...past, here], here: heading, pending: isSamePath ? pending : [] }
}

/** Writes that land together make one entry at most. */
function land({ past, here, pending, heading }: World, batch: Write[]): World {
  return {
    past: batch.some(({ history }) => history === 'push') ? [...past, here] : past,
    here: { ...here, ...Object.fromEntries(batch.map(({ key, value }) => [key, value])) },
    pending: pending.filter((write) => !batch.includes(write)),
    heading,
  }
}

/** Any writes may land together, but none before an older write of its key. */
function batchesOf(pending: Write[]): Write[][] {
  const oldestOf = (key: Write['key']): Write[][] => {
    const writes = pending.filter((write) => write.key === key)
    return [[], ...writes.map((_, index) => writes.slice(0, index + 1))]
  }
  return oldestOf('f')
    .flatMap((ofF) => oldestOf('m').map((ofM) => [...ofF, ...ofM]))
    .filter((batch) => batch.length > 0)
}

function unique<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()]
}
