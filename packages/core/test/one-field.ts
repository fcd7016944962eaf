import fc from 'fast-check'
import { expect } from 'vitest'
import { defineQuery } from '../src/mini'

export const runs = { numRuns: Number(process.env.PROPERTY_RUNS ?? 400), seed: 1 }

/** Any text, and often one that is made of the marks and escapes that fields use. */
export const anyText = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.string({
    unit: fc.constantFrom(...'a1.,:-+~|% &=#\n', '%25', '%2C', '%2E', '%3A', '.desc', '..'),
    maxLength: 6,
  }),
)

/** A field alone in a definition, under the key `x`. */
export function alone(field) {
  const definition = defineQuery({ x: field })
  return {
    definition,
    write: (value) => definition.stringify({ x: value }),
    /** The value, and then the path of each issue. */
    read(link) {
      const { value, issues } = definition.safeParse(link)
      return [value.x, ...issues.map(({ path }) => path.join('.'))]
    },
    expectRoundTrip(value) {
      const url = new URL(`https://h.test/?${definition.stringify({ x: value })}`)
      expect(definition.safeParse(url)).toEqual({ value: { x: value }, issues: [] })
    },
  }
}
