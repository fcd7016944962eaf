import type { Pair } from '../wire/pairs'
import { readBack } from './entries'
import { fail, refuse } from './faults'
import type { Fault, Shape } from './shape'
import { blankIsAbsent } from './single'

/**
 * The shape of a union of scalars. Text goes first to the options that are not strings, if it is
 * exactly what they would write. Each leading `~` skips one of them: `42` is a number, `~42` text.
 */
export function unionShape(options: readonly Shape[]): Shape {
  const strings = options.filter((option) => option.type === 'string')
  const others = options.filter((option) => option.type !== 'string')

  const claimants = (text: string): Shape[] =>
    others.filter((option) => {
      const value = option.read([{ key: '', text }], [])
      return value !== undefined && option.write(value, '', [])[0]?.text === text
    })

  return blankIsAbsent({
    type: 'union',
    required: true,
    commaFree: options.every((option) => option.commaFree),
    read([{ key, text }], faults) {
      const bare = withoutTildes(text)
      const claims = claimants(bare)
      const claimant = claims[text.length - bare.length]
      if (claimant) return claimant.read([{ key, text: bare }], faults)
      const refusals: Fault[] = []
      for (const option of [...strings, ...others]) {
        const value = option.read([{ key, text: text.slice(claims.length) }], refusals)
        if (value !== undefined) return value
      }
      return fail(faults, 'invalid-text', { key, text }, reasonsOf(refusals))
    },
    write(value, key, faults): Pair[] {
      const refusals: Fault[] = []
      for (const option of [...others, ...strings]) {
        const [pair] = option.write(value, key, refusals)
        if (!pair || readBack(option, [pair], key, refusals) === undefined) continue
        const bare = withoutTildes(pair.text)
        const claims = claimants(bare)
        const rank = bare === pair.text ? claims.indexOf(option) : -1
        return [{ key, text: '~'.repeat(rank < 0 ? claims.length : rank) + pair.text }]
      }
      return refuse(faults, key, value, reasonsOf(refusals))
    },
  })
}

/** The shape of a discriminated union: that of the variant whose `tag` member fits. */
export function variantsShape(variants: readonly Shape[], tag: string): Shape {
  function choose<Result>(
    faults: Fault[],
    step: (variant: Shape, faults: Fault[]) => Result,
  ): Result | undefined {
    const attempts = variants.map((variant) => {
      const found: Fault[] = []
      const result = step(variant, found)
      return { result, found, atTag: found.find((fault) => fault.path[0] === tag) }
    })
    const chosen =
      attempts.find(({ found }) => !found.length) ?? attempts.find(({ atTag }) => !atTag)
    for (const fault of chosen?.found ?? []) faults.push(fault)
    if (chosen) return chosen.result
    const refusals = attempts.map(({ atTag }) => atTag as Fault)
    return fail(faults, 'invalid-value', refusals[0] as Fault, reasonsOf(refusals), [tag])
  }

  return {
    type: 'union',
    required: true,
    child: (segment) => anyOf(variants, segment),
    read: (entries, faults) => choose(faults, (variant, found) => variant.read(entries, found)),
    write: (value, key, faults) =>
      choose(faults, (variant, found) => variant.write(value, key, found)) ?? [],
  }
}

/** A stand-in that owns every key that one of `shapes` owns below `segment`. */
function anyOf(shapes: readonly Shape[], segment: string): Shape | undefined {
  const children = shapes.flatMap((shape) => shape.child?.(segment) ?? [])
  return children[0] && { ...children[0], child: (next) => anyOf(children, next) }
}

function withoutTildes(text: string): string {
  return text.replace(/^~+/, '')
}

function reasonsOf(refusals: readonly Fault[]): string {
  return [...new Set(refusals.map((fault) => fault.reason))].join(', or ')
}
