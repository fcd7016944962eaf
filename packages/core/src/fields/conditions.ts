import type { Codec, ShapeFactory } from '../codec/custom'
import { own } from '../codec/equality'
import { fail, refuse, within } from '../codec/faults'
import { listShape } from '../codec/list'
import type { Format, Shape } from '../codec/shape'
import { QueryError } from '../wire/error'
import { joinItems } from '../wire/separator'
import { type BuilderOptions, type Field, field, shapeOfField } from './field'

/** Operators, and the field that reads their value. One such as `empty` needs none. */
interface Comparison {
  readonly operators: readonly string[]
  readonly value?: Codec<unknown>
}

/** For each id, its comparison, or several where operators take different values. */
type Comparisons = Readonly<Record<string, Comparison | readonly Comparison[]>>

type ConditionOf<Id, Given> = Given extends readonly (infer Each)[]
  ? ConditionOf<Id, Each>
  : Given extends { readonly operators: readonly (infer Operator)[] }
    ? Given extends { readonly value: Codec<infer Value> }
      ? { id: Id; operator: Operator; value: NonNullable<Value> }
      : { id: Id; operator: Operator; value?: undefined }
    : never

type Condition<All> = {
  [Id in keyof All]: ConditionOf<`${Id & (string | number)}`, All[Id]>
}[keyof All]

/** One id with one operator. */
interface Kind {
  readonly id: string
  readonly operator: string
  readonly shape?: Shape
}

const NAMES = ['id', 'operator', 'value']
// A colon in an id or an operator is escaped, so the value is all that follows the second one.
const PARTS = /^([^:]*:[^:]*)(?::(.*))?$/s

/**
 * Filters with operators, as in `filter=status:is:open&filter=price:lt:50`. It gives only the ids
 * and operators that are listed. A bad condition is dropped alone.
 *
 * @example
 * const filter = f.conditions({
 *   status: { value: f.oneOf(['open', 'done']), operators: ['is', 'not'] },
 *   title: [{ value: f.string(), operators: ['has'] }, { operators: ['empty'] }],
 * })
 */
export function conditions<const All extends Comparisons>(
  all: All,
  { default: fallback = [], ...options }: NoInfer<BuilderOptions<Condition<All>[]>> = {},
): Field<Condition<All>[]> {
  const build: ShapeFactory = ({ context }, name) => {
    // A value has to fit in its condition's text, so a list in one is joined by commas.
    const kinds = kindsOf(all, { arrayFormat: 'comma', context }, name)
    return listShape(conditionShape(kinds), { context })
  }
  return field(build, { ...options, default: fallback })
}

/** Each kind under the text that starts it. Being a map, it has no `constructor` to find. */
function kindsOf(all: Comparisons, format: Format, name: string): Map<string, Kind> {
  const kinds = new Map<string, Kind>()
  for (const [id, comparisons] of Object.entries(all)) {
    for (const { operators, value } of [comparisons].flat()) {
      const shape = value && shapeOfField(value, format, `${name}.${id}`)
      if (process.env.NODE_ENV !== 'production') assertOneKey(shape, `${name}.${id}`)
      for (const operator of operators) {
        kinds.set(joinItems([id, operator], ':'), { id, operator, shape })
      }
    }
  }
  return kinds
}

function conditionShape(kinds: ReadonlyMap<string, Kind>): Shape {
  const expected = `expected a condition that starts with one of ${[...kinds.keys()].join(', ')}`
  return {
    type: 'custom',
    required: true,
    read([entry], faults) {
      const [, start = '', text] = PARTS.exec(entry.text) ?? []
      const kind = kinds.get(start)
      if (!kind) return fail(faults, 'invalid-text', entry, expected)
      const { id, operator, shape } = kind
      if (!shape && !text) return { id, operator }
      const known = faults.length
      const value =
        text === undefined
          ? undefined
          : within('value', faults, () => shape?.read([{ key: entry.key, text }], faults))
      if (value !== undefined) return { id, operator, value }
      if (faults.length === known) fail(faults, 'invalid-text', entry, arity(kind))
    },
    write(condition, key, faults) {
      const [id, operator, value] = NAMES.map((name) => own(condition, name) ?? undefined)
      const [start, kind] =
        [...kinds].find(([, each]) => each.id === id && each.operator === operator) ?? []
      if (!start || !kind) return refuse(faults, key, condition, expected)
      const { shape } = kind
      if (!shape && value === undefined) return [{ key, text: start }]
      if (!shape || value === undefined) return refuse(faults, key, condition, arity(kind))
      const pairs = within('value', faults, () => shape.write(value, key, faults))
      if (pairs.some((pair, index) => index || pair.key !== key)) {
        return refuse(faults, key, condition, 'expected a value that fits in one key')
      }
      return [{ key, text: `${start}:${pairs[0]?.text ?? ''}` }]
    },
  }
}

function arity({ shape }: Kind): string {
  return `expected ${shape ? 'a' : 'no'} value after the operator`
}

function assertOneKey(shape: Shape | undefined, name: string): void {
  if (shape?.type !== 'object' && !shape?.child?.('0')?.child) return
  throw new QueryError(
    'unsupported-type',
    `The value of "${name}" has keys of its own, so it cannot be part of a condition. Give each part an id, or use range() or codec().`,
  )
}
