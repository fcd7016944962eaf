// What must hold of any case, with its own validator as the oracle.
import { inspect } from 'node:util'
import fc from 'fast-check'
import { expect } from 'vitest'
import * as z from 'zod'
import { defineQuery, QueryError } from '../../src/index'
import { quicken } from '../../src/quick/quicken'
import { dice, tidy } from './cases'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 300)
const SAMPLES = 4

/** Runs a property on choices from fixed seeds: all the runs, or a share of them. */
export function forSeeds(seed, property, share = 1) {
  const seeds = fc.noBias(fc.noShrink(fc.nat()))
  fc.assert(
    fc.property(seeds, (each) => void property(dice(each))),
    { seed, numRuns: Math.ceil(RUNS * share) },
  )
}

/** A spelling for links. */
export function optionsFrom({ pick }) {
  return {
    arrayFormat: pick(['repeat', 'repeat', 'comma', 'bracket', 'index']),
    nesting: pick(['dot', 'bracket']),
  }
}

/** The error of a step that may fail only as Querent says it does. */
export function refusalOf(step) {
  try {
    step()
  } catch (error) {
    if (error instanceof QueryError) return error
    throw error
  }
}

/** Judges a case as one field, which is `source` in the definition. */
export function judgeField(library, made, source, random) {
  const options = optionsFrom(random)
  const keepDefault = !random.below(4)
  judge(made, {
    define: () => defineQuery({ a: source }, { ...options, fields: { a: { keepDefault } } }),
    twin: made.twin && defineQuery({ a: made.twin.optional() }, options),
    parse: (input) => library.parse(made.schema, input),
    toState: (a) => ({ a }),
    sample: () => (made.mayLack && !random.below(4) ? undefined : made.sample()),
  })
}

/** Judges a case as a whole definition. */
export function judgeRoot(library, made, random) {
  const options = optionsFrom(random)
  judge(made, {
    define: () => defineQuery(library.adapt(made.schema), options),
    twin: made.twin && defineQuery(z.object(made.twin.shape), options),
    parse: (input) => library.parse(made.schema, input),
    toState: (state) => state,
    sample: () => made.sample(),
  })
}

function judge(made, { define, twin, parse, toState, sample }) {
  const refusal = refusalOf(define)
  // A check may have banned or changed the very value that a default has.
  if (made.refines && refusal?.code === 'invalid-default') return
  // In JSON, a default has to be an input as well, which the output of a pipe need not be.
  if (made.oneWay && /="[@{[]/.test(refusal?.message)) return
  expect(refusal?.message, made.name).toBeUndefined()
  const defined = define()

  for (let count = 0; count < SAMPLES; count++) {
    const input = sample()
    const { success, data } = parse(input)
    const state = tidy(toState(data))
    // Servers have a quicker way to the same results.
    const query = count % 2 ? quicken(defined) : defined
    const about = (link) => `${made.name} of ${inspect(input, { depth: 9 })} as "${link}"`

    if (twin) {
      const link = twin.stringify(toState(input))
      const { value, issues } = query.safeParse(link)
      // Such text, if the schema has no use for it, is read as a form or a person would mean it.
      const isLoose = /%20|%0A|,|%2C|=(?:~|%7E)?(?:&|$)/.test(link)
      const isExact = !isLoose || !(made.refines || made.oneWay)
      if (success && isExact) expect(tidy(value), about(link)).toEqual(state)
      if (success && isExact && !made.catches) expect(issues, about(link)).toEqual([])
      if (!success && !isLoose && input !== undefined) expect(issues, about(link)).not.toEqual([])
    }
    if (!success) continue

    let link = ''
    const unwritten = refusalOf(() => {
      link = query.stringify(twin ? state : toState(data))
    })
    if (made.oneWay && unwritten) continue
    expect(unwritten?.message, about(link)).toBeUndefined()
    const { value, issues } = query.safeParse(link)
    expect({ value: tidy(value), issues }, about(link)).toEqual({ value: state, issues: [] })
  }
}
