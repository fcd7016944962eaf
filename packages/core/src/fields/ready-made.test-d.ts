import * as nuqs from 'nuqs/server'
import { expectTypeOf, test } from 'vitest'
import { defineQuery, type InferValue } from '../index'
import * as f from './index'

declare function stateOf<Source>(field: Source): InferValue<Source>

test('sort', () => {
  const order = f.sort(['name', 'price'], { default: [{ id: 'name', desc: true }] })
  expectTypeOf(stateOf(order)).toEqualTypeOf<{ id: 'name' | 'price'; desc: boolean }[]>()
  // @ts-expect-error not among the ids
  f.sort(['name'], { default: [{ id: 'price', desc: true }] })
  // @ts-expect-error not among the ids
  defineQuery({ order }).stringify({ order: [{ id: 'secret', desc: true }] })
})

test('range', () => {
  expectTypeOf(stateOf(f.range(f.int()))).toEqualTypeOf<{ min?: number; max?: number }>()
  expectTypeOf(stateOf(f.range(f.day()))).toEqualTypeOf<{ min?: Date; max?: Date }>()
  defineQuery({ price: f.range(f.int()) }, { fields: { 'price.max': { debounce: 300 } } })
  // @ts-expect-error the ends are numbers
  f.range(f.int(), { default: { min: '1' } })
  // @ts-expect-error lists have no order
  f.range(f.list(f.int()))
})

test('period', () => {
  expectTypeOf(stateOf(f.period())).toEqualTypeOf<f.Period | undefined>()
  expectTypeOf(stateOf(f.period({ default: { last: '1w2d' } }))).toEqualTypeOf<f.Period>()
  expectTypeOf(f.resolvePeriod({ last: '3mo' }, 0)).toEqualTypeOf<{ from: Date; to: Date }>()
  // @ts-expect-error no such unit
  f.resolvePeriod({ last: '7days' }, 0)
  // @ts-expect-error one end is missing
  f.resolvePeriod({ from: new Date() }, 0)
})

test('conditions', () => {
  const filter = f.conditions({
    status: { value: f.oneOf(['open', 'done']), operators: ['is', 'not'] },
    price: [{ value: f.number(), operators: ['lt'] }, { operators: ['empty'] }],
    tags: { value: f.list(f.string()), operators: ['in'] },
  })
  expectTypeOf(stateOf(filter)).toEqualTypeOf<
    (
      | { id: 'status'; operator: 'is' | 'not'; value: 'open' | 'done' }
      | { id: 'price'; operator: 'lt'; value: number }
      | { id: 'price'; operator: 'empty'; value?: undefined }
      | { id: 'tags'; operator: 'in'; value: string[] }
    )[]
  >()
  const { stringify } = defineQuery({ filter })
  // @ts-expect-error the operator of another id
  stringify({ filter: [{ id: 'status', operator: 'lt', value: 'open' }] })
  // @ts-expect-error the value of another id
  stringify({ filter: [{ id: 'price', operator: 'lt', value: 'open' }] })
  // @ts-expect-error a value is a field
  f.conditions({ price: { value: 0, operators: ['lt'] } })
})

test('day, timestamp and pageIndex', () => {
  expectTypeOf(stateOf(f.day())).toEqualTypeOf<Date | undefined>()
  expectTypeOf(stateOf(f.timestamp({ default: () => new Date(0) }))).toEqualTypeOf<Date>()
  expectTypeOf(stateOf(f.pageIndex())).toEqualTypeOf<number>()
  // @ts-expect-error no such unit
  f.timestamp({ unit: 'h' })
})

test('fromNuqs', () => {
  const parsers = {
    q: nuqs.parseAsString,
    page: nuqs.parseAsInteger.withDefault(1).withOptions({ history: 'push' }),
    view: nuqs.parseAsStringLiteral(['grid', 'list']).withDefault('grid'),
    on: nuqs.parseAsBoolean,
    ids: nuqs.parseAsNativeArrayOf(nuqs.parseAsInteger),
    box: nuqs.createParser({ parse: (text) => (text ? { text } : null), serialize: String }),
  }
  expectTypeOf(defineQuery(f.fromNuqs(parsers)).parse('')).toEqualTypeOf<
    nuqs.inferParserType<typeof parsers>
  >()
  expectTypeOf(stateOf(f.fromNuqs(parsers.q))).toEqualTypeOf<string | null>()
  expectTypeOf(stateOf(f.fromNuqs(parsers.page))).toEqualTypeOf<number>()
  // @ts-expect-error not a parser
  f.fromNuqs({ page: 1 })
})
