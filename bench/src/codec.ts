import { deepStrictEqual } from 'node:assert'
import { defineQuery } from '@querent/core'
import { parse, stringify } from '@querent/core/query'
import fastQuerystring from 'fast-querystring'
import * as nuqs from 'nuqs/server'
import * as picoquery from 'picoquery'
import qs from 'qs'
import * as z from 'zod'
import { asReceived, type Listing, listings, nestedListings } from './links'
import { reportTimes } from './report'
import { race } from './timing'

const SORTS = ['relevance', 'price', 'rating', 'newest'] as const

const schema = z.object({
  q: z.string().max(100).default(''),
  category: z.string().default('all'),
  brands: z.array(z.string()).default([]),
  minPrice: z.number().min(0).default(0),
  maxPrice: z.number().min(0).default(10_000),
  inStock: z.boolean().default(false),
  sort: z.enum(SORTS).default('relevance'),
  page: z.int().min(1).default(1),
})
const filters = defineQuery(schema)
// A nullable field, like a nested one, takes a definition off the short path.
const notFlat = defineQuery(schema.extend({ category: z.string().nullable().default('all') }))

const parsers = {
  q: nuqs.parseAsString.withDefault(''),
  category: nuqs.parseAsString.withDefault('all'),
  brands: nuqs.parseAsNativeArrayOf(nuqs.parseAsString),
  minPrice: nuqs.parseAsFloat.withDefault(0),
  maxPrice: nuqs.parseAsFloat.withDefault(10_000),
  inStock: nuqs.parseAsBoolean.withDefault(false),
  sort: nuqs.parseAsStringLiteral(SORTS).withDefault('relevance'),
  page: nuqs.parseAsInteger.withDefault(1),
}

type Contenders<Input> = Record<string, (input: Input) => unknown>

/** Races contenders once they have been seen to agree. The floor does less, so it is not compared. */
async function compare<Input>(
  title: string,
  inputs: readonly Input[],
  contenders: Contenders<Input>,
  floor: Contenders<Input> = {},
): Promise<void> {
  for (const input of inputs) {
    const [ours, ...theirs] = Object.values(contenders).map((run) => meaningOf(run(input)))
    for (const result of theirs) deepStrictEqual(result, ours)
  }
  reportTimes(title, await race(inputs, { ...contenders, ...floor }))
}

/** Libraries differ in how they escape a link and in their results' prototypes. Neither matters. */
function meaningOf(result: unknown): unknown {
  return typeof result === 'string'
    ? [...new URLSearchParams(result)]
    : JSON.parse(JSON.stringify(result))
}

function nativeStringify(listing: Listing): string {
  const params = new URLSearchParams()
  for (const [key, value] of Object.entries(listing)) {
    if (Array.isArray(value)) for (const item of value) params.append(key, item)
    else params.append(key, value)
  }
  return params.toString()
}

/** Parsing and stringifying, typed and untyped. */
export async function benchCodec(): Promise<void> {
  const links = listings.map((listing) => asReceived(filters.stringify(listing)))
  const nestedLinks = nestedListings.map((listing) =>
    asReceived(qs.stringify(listing, { encodeValuesOnly: true })),
  )
  const load = nuqs.createLoader(parsers)
  const serialize = nuqs.createSerializer(parsers)
  const parseFloor = { 'floor: URLSearchParams': (link: string) => new URLSearchParams(link) }
  const stringifyFloor = { 'floor: URLSearchParams': nativeStringify }
  const bracket = { nesting: 'bracket' } as const
  const picoBracket = { nesting: true, nestingSyntax: 'index' } as const

  await compare(
    'Typed parse: 10 pairs, 8 fields',
    links,
    {
      'Querent, with zod validation': (link) => filters.parse(link),
      'Querent, when not flat': (link) => notFlat.parse(link),
      'nuqs createLoader, with none': (link) => load(link),
    },
    parseFloor,
  )
  await compare(
    'Typed stringify',
    listings,
    {
      'Querent, with zod validation': (listing) => filters.stringify(listing),
      'Querent, when not flat': (listing) => notFlat.stringify(listing),
      'nuqs createSerializer, with none': (listing) => serialize(listing),
    },
    stringifyFloor,
  )
  await compare(
    'Flat parse',
    links,
    {
      Querent: (link) => parse(link),
      'fast-querystring': (link) => fastQuerystring.parse(link),
    },
    parseFloor,
  )
  await compare(
    'Flat stringify',
    listings,
    {
      Querent: (listing) => stringify(listing),
      'fast-querystring': (listing) => fastQuerystring.stringify(listing),
    },
    stringifyFloor,
  )
  await compare(
    'Nested parse',
    nestedLinks,
    {
      Querent: (link) => parse(link, bracket),
      picoquery: (link) => picoquery.parse(link, picoBracket),
      qs: (link) => qs.parse(link),
    },
    parseFloor,
  )
}
