import { type Check, checkedShape } from './check'
import { readBack } from './entries'
import { isSameData } from './equality'
import { asText, refuse } from './faults'
import type { Fault, Shape } from './shape'
import { attempt, blankIsAbsent } from './single'

/** How a value in the state relates to the one that its text holds. */
export interface Conversion {
  readonly forward: Check
  /** Gives `undefined` to refuse. A one-way conversion has none, or one that throws. */
  readonly backward?: (value: unknown) => unknown
}

/**
 * The shape of a value that is converted after `inner` has read it: a transform, pipe or codec. One
 * that is converted before, as by a preprocess, has an `input` shape, and `forward` runs the whole.
 */
export function convertedShape(
  inner: Shape,
  { forward, backward }: Conversion,
  input?: Shape,
): Shape {
  const innerBase = inner.required ? undefined : inner.fallback
  const fallback = inner.required && !input ? undefined : forward(innerBase).data
  const checked = checkedShape(inner, forward)

  const converted: Shape = {
    ...inner,
    fallback,
    members: undefined,
    required: inner.required && fallback === undefined,
    read(entries, faults) {
      const [{ text, path }] = entries
      if (input) {
        const isLone = text && !path?.length && (!inner.child || entries.length === 1)
        for (const offer of [isLone ? text : undefined, input.read(entries, [], innerBase)]) {
          const verdict = offer === undefined ? offer : forward(offer)
          if (verdict && !verdict.error) return verdict.data
        }
      }
      return checked.read(entries, faults, innerBase)
    },
    write(value, key, faults) {
      const encoded = backward && attempt((output) => [backward(output)], value)
      const [source] = encoded ?? [value]
      if (encoded && source === undefined) {
        return refuse(faults, key, value, 'expected a value that its codec accepts')
      }
      const found: Fault[] = []
      const pairs = inner.write(source, key, found, innerBase)
      if (encoded && !found.length) return pairs
      const fit = [pairs, ...plainTexts(source).map((text) => [{ key, text }])].find((tried) => {
        const complaints: Fault[] = []
        const read = readBack(converted, tried, key, complaints)
        // A codec's own complaint says more than ours, and reading back will make it again.
        return complaints.length ? encoded : isSameData(read, value)
      })
      const reason = 'its transform cannot read it back; use z.codec'
      return fit ?? refuse(faults, key, value, reason, 'not-reversible')
    },
  }
  return inner.child ? converted : blankIsAbsent(converted)
}

/** The texts that a transform may have made a value of: its own, a date's day, and its number. */
function plainTexts(value: unknown): string[] {
  const text = asText(value)
  return text.startsWith('[object') ? [] : [text, text.slice(0, 10), `${attempt(Number, value)}`]
}
