import { type Check, checkedShape } from './check'
import { readBack } from './entries'
import { isSameData } from './equality'
import { asText, refuse } from './faults'
import type { Entries, Fault, Shape } from './shape'
import { attempt, blankIsAbsent } from './single'

/** How a value in the state relates to the one that its text holds. */
export interface Conversion {
  readonly forward: Check
  /** Gives `undefined` to refuse. A one-way conversion has none, or one that throws. */
  readonly backward?: (value: unknown) => unknown
}

/** A conversion that comes first. `forward` is then the whole schema. */
interface Preprocess {
  /** The conversion alone. */
  readonly prepare: Check
  /** Reads what the schema after it takes. */
  readonly input: Shape
}

/** The shape of a value that is converted after `inner` has read it: a transform, pipe or codec. */
export function convertedShape(
  inner: Shape,
  { forward, backward }: Conversion,
  preprocess?: Preprocess,
): Shape {
  const innerBase = inner.required ? undefined : inner.fallback
  const fallback = inner.required && !preprocess ? undefined : forward(innerBase).data
  const checked = checkedShape(inner, forward)

  /** A preprocess is offered the text, and then the input. Bad parts are dropped only after that. */
  function readPreprocessed(
    entries: Entries,
    faults: Fault[],
    { prepare, input }: Preprocess,
  ): unknown {
    const [{ text, path }] = entries
    const isLone = text && !path?.length && (!inner.child || entries.length === 1)
    // One that leaves text as it is was not written for text.
    const ofText = isLone && prepare(text).data !== text && forward(text)
    if (ofText && !ofText.error) return ofText.data
    const found: Fault[] = []
    const output = inner.read(entries, found, innerBase)
    const isSettled = isSameData(forward(output).data, output)
    if (isSettled && !found.length) return output
    const ofInput = checkedShape(input, forward).read(entries, isSettled ? [] : faults)
    return ofInput === undefined && isSettled ? inner.read(entries, faults, innerBase) : ofInput
  }

  const converted: Shape = {
    ...inner,
    fallback,
    members: undefined,
    required: inner.required && fallback === undefined,
    read: (entries, faults) =>
      preprocess
        ? readPreprocessed(entries, faults, preprocess)
        : checked.read(entries, faults, innerBase),
    write(value, key, faults) {
      const encoded = backward && attempt((output) => [backward(output)], value)
      const [source] = encoded ?? [value]
      if (encoded && source === undefined) {
        // What a codec makes of a missing value is valid, and has no text.
        const code = isSameData(value, fallback) ? 'not-reversible' : undefined
        return refuse(faults, key, value, 'expected a value that its codec accepts', code)
      }
      const found: Fault[] = []
      const pairs = inner.write(source, key, found, innerBase)
      // `z.string().pipe(z.coerce.number())` runs backwards to 5, which it can hold as "5".
      if (encoded && (inner.type !== 'string' || found[0]?.code !== 'invalid-value')) {
        faults.push(...found)
        return pairs
      }
      const fit = [pairs, ...plainTexts(source).map((text) => [{ key, text }])].find((tried) => {
        const complaints: Fault[] = []
        const read = readBack(converted, tried, key, complaints)
        // A codec's own complaint says more than ours, and reading back will make it again.
        return complaints.length ? encoded : read !== undefined && isSameData(read, value)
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
