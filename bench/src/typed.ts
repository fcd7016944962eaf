import { defineQuery } from '@querent/core'
import * as f from '@querent/core/fields'
import * as mini from '@querent/core/mini'
import * as nuqs from 'nuqs/server'
import * as z from 'zod'
import { defineQuery as defineInBrowser } from '../../packages/core/dist/index.js'
import { compare, parseFloor, stringifyFloor } from './compare'
import { asReceived, listings, pricedListings } from './links'

const SORTS = ['relevance', 'price', 'rating', 'newest'] as const

const schemas = {
  q: z.string().max(100).default(''),
  category: z.string().default('all'),
  brands: z.array(z.string()).default([]),
  minPrice: z.number().min(0).default(0),
  maxPrice: z.number().min(0).default(10_000),
  inStock: z.boolean().default(false),
  sort: z.enum(SORTS).default('relevance'),
  page: z.int().min(1).default(1),
}
const nestedSchema = z.object({
  q: schemas.q,
  category: z.string().nullable().default('all'),
  brands: schemas.brands,
  price: z.object({ min: schemas.minPrice, max: schemas.maxPrice }),
  inStock: schemas.inStock,
  sort: schemas.sort,
  page: schemas.page,
})
const flat = defineQuery(z.object(schemas))
const nested = defineQuery(nestedSchema)
// A browser bundle leaves out the quick pass that Node's entry has.
const flatInBrowser = defineInBrowser(z.object(schemas))
const nestedInBrowser = defineInBrowser(nestedSchema)

const built = mini.defineQuery({
  q: f.string({ default: '', maxLength: 100 }),
  category: f.string({ default: 'all' }),
  brands: f.list(f.string(), { default: [] }),
  minPrice: f.number({ default: 0, min: 0 }),
  maxPrice: f.number({ default: 10_000, min: 0 }),
  inStock: f.boolean({ default: false }),
  sort: f.oneOf(SORTS, { default: 'relevance' }),
  page: f.int({ default: 1, min: 1 }),
})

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
const load = nuqs.createLoader(parsers)
const serialize = nuqs.createSerializer(parsers)

// nuqs has no nested values, so it reads the same keys flat, and the app moves two of them.
const urlKeys = { minPrice: 'price.min', maxPrice: 'price.max' }
const loadPriced = nuqs.createLoader(parsers, { urlKeys })
const serializePriced = nuqs.createSerializer(parsers, { urlKeys })

/** Parsing and writing 10 pairs through a definition. Querent validates them, and nuqs does not. */
export async function benchTyped(): Promise<void> {
  await compare(
    'Typed parse, flat',
    listings.map((listing) => asReceived(flat.stringify(listing))),
    {
      'Querent and zod': (link) => flat.parse(link),
      "the same, with a browser's code": (link) => flatInBrowser.parse(link),
      'Querent, fields and mini': (link) => built.parse(link),
      'nuqs createLoader': (link) => load(link),
    },
    parseFloor,
  )
  await compare(
    'Typed parse, with a nullable and a nested field',
    pricedListings.map((listing) => asReceived(nested.stringify(listing))),
    {
      'Querent and zod': (link) => nested.parse(link),
      "the same, with a browser's code": (link) => nestedInBrowser.parse(link),
      'nuqs createLoader': (link) => {
        const { q, category, brands, minPrice, maxPrice, inStock, sort, page } = loadPriced(link)
        return { q, category, brands, price: { min: minPrice, max: maxPrice }, inStock, sort, page }
      },
    },
  )
  await compare(
    'Typed stringify, flat',
    listings,
    {
      'Querent and zod': (listing) => flat.stringify(listing),
      "the same, with a browser's code": (listing) => flatInBrowser.stringify(listing),
      'Querent, fields and mini': (listing) => built.stringify(listing),
      'nuqs createSerializer': (listing) => serialize(listing),
    },
    stringifyFloor,
  )
  await compare('Typed stringify, with a nullable and a nested field', pricedListings, {
    'Querent and zod': (listing) => nested.stringify(listing),
    "the same, with a browser's code": (listing) => nestedInBrowser.stringify(listing),
    'nuqs createSerializer': ({ q, category, brands, price, inStock, sort, page }) =>
      serializePriced({
        q,
        category,
        brands,
        minPrice: price.min,
        maxPrice: price.max,
        inStock,
        sort,
        page,
      }),
  })
}
