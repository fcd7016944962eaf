// Unions whose options have keys of their own.
import { readBack } from './entries'
import { isSameData } from './equality'
import { fail } from './faults'
import type { Fault, Shape } from './shape'
import { reasonsOf } from './union'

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
      attempts.find(({ result, found }) => result !== undefined && !found.length) ??
      attempts.find(({ atTag, found }) => !atTag && found[0]?.path.length) ??
      attempts.find(({ atTag }) => !atTag)
    faults.push(...(chosen?.found ?? []))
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

/**
 * The shape of a union of scalars and one list or object. A lone pair goes to the scalars first, so
 * one of the container that they would take gets `[]` after its key: `a=x` is text, `a[]=x` a list.
 */
export function mixedShape(scalars: Shape, container: Shape): Shape {
  const marks: Shape = { ...scalars, child: (segment) => (segment ? undefined : marks) }
  const mixed: Shape = {
    ...scalars,
    child: (segment) => anyOf([container, marks], segment),
    read(entries, faults) {
      const [{ key, text, path = [] }] = entries
      if (entries[1] || path.join('')) return container.read(entries, faults)
      if (path.length) return container.read([{ key, text, path: path.slice(1) }], faults)
      const found: Fault[] = []
      const value = scalars.read(entries, found)
      return found.length ? container.read(entries, faults) : value
    },
    write(value, key, faults) {
      const single = scalars.write(value, key, [])
      if (single[0]) return single
      const pairs = container.write(value, key, faults)
      const isRead = isSameData(
        readBack(mixed, pairs, key, []),
        readBack(container, pairs, key, []),
      )
      return isRead ? pairs : pairs.map((pair) => ({ ...pair, key: `${pair.key}[]` }))
    },
  }
  return mixed
}

/** A stand-in that owns every key that one of `shapes` owns below `segment`. */
function anyOf(shapes: readonly Shape[], segment: string): Shape | undefined {
  const children = shapes.flatMap((shape) => shape.child?.(segment) ?? [])
  return children[0] && { ...children[0], child: (next) => anyOf(children, next) }
}
