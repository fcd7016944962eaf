import { expect } from 'vitest'
import * as z from 'zod'
import { defineQuery, json } from '../../src/index'
import { asJson } from './cases'
import { refusalOf } from './judge'

/** A case of another validator and its field: as it is, or as its error's advice would have it. */
export function adviseField(library, made) {
  const field = library.adapt(made.schema)
  const refusal = refusalOf(() => defineQuery({ a: field }))
  if (refusal?.code !== 'unsupported-type') return [made, field]
  expect(refusal.message).toContain('defineQuery({ name: json(schema) })')
  return [{ ...made, ...asJson(made), name: `advised(${made.name})` }, json(field)]
}

/** A zod case as it is, or as its error's advice would have it written. */
export function followAdvice(made) {
  const refusal = refusalOf(() => defineQuery({ a: made.schema }))
  if (refusal?.code !== 'unsupported-type') return made
  const advised = {
    ...made,
    name: `advised(${made.name})`,
    twin: undefined,
    mayLack: false,
    isLeaf: false,
  }
  if (refusal.message.includes('json()'))
    return { ...advised, ...asJson(made), schema: json(made.schema) }
  expect(refusal.message).toContain('z.codec(z.string(), schema, { decode, encode })')
  const value = made.sample()
  const schema = z.codec(z.string(), made.schema, { decode: () => value, encode: () => 'it' })
  return { ...advised, schema, sample: () => 'it', converts: true }
}
