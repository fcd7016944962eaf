import type { Check } from './check'
import { checkedShape } from './check'
import { readBack } from './entries'
import { equal } from './equality'
import { asText, refuse } from './faults'
import type { Fault, Shape } from './shape'
import { attempt, blankIsAbsent } from './single'

/** How a value in the state relates to the one that its text holds. */
export interface Conversion {
  readonly forward: Check
  /** Gives `undefined` to refuse. A one-way conversion has none. */
  readonly backward?: (value: unknown) => unknown
  /** Offer `forward` the text as it stands before reading it by the inner shape. */
  readonly prefersText?: boolean
}

/** The shape of a value that is converted after `inner` has read it: a transform, pipe or codec. */
export function convertedShape(
  inner: Shape,
  { forward, backward, prefersText }: Conversion,
): Shape {
  const innerBase = inner.required ? undefined : inner.fallback
  const fallback = inner.required && !prefersText ? undefined : forward(innerBase).data
  const checked = checkedShape(inner, forward)

  const converted: Shape = {
    ...inner,
    fallback,
    members: undefined,
    required: inner.required && fallback === undefined,
    read(entries, faults) {
      const [{ text, path }] = entries
      if (prefersText && text && !path?.length && (!inner.child || entries.length === 1)) {
        const { data, error } = forward(text)
        if (!error) return data
      }
      return checked.read(entries, faults, innerBase)
    },
    write(value, key, faults) {
      const input = backward ? attempt(backward, value) : value
      if (input === undefined)
        return refuse(faults, key, value, 'expected a value that its codec accepts')
      const found: Fault[] = []
      let pairs = inner.write(input, key, found, innerBase)
      // `z.string().transform(Number)` can hold 5 as "5".
      if (found.length && inner.type === 'string' && typeof input !== 'string') {
        found.length = 0
        pairs = inner.write(asText(input), key, found, innerBase)
      }
      if (!backward && (found.length || !equal(readBack(converted, pairs, key, []), value))) {
        return refuse(
          faults,
          key,
          value,
          'its transform cannot read it back; use z.codec',
          'not-reversible',
        )
      }
      for (const fault of found) faults.push(fault)
      return pairs
    },
  }
  return inner.child ? converted : blankIsAbsent(converted)
}
