import { parse, stringify } from '@querent/core/query'
import fastQuerystring from 'fast-querystring'
import * as picoquery from 'picoquery'
import qs from 'qs'
import { compare, parseFloor, stringifyFloor } from './compare'
import { asReceived, listings, nestedListings } from './links'

/** Parsing and stringifying, with no schema. */
export async function benchSchemaless(): Promise<void> {
  const links = listings.map((listing) => asReceived(stringify(listing)))
  const nestedLinks = nestedListings.map((listing) =>
    asReceived(qs.stringify(listing, { encodeValuesOnly: true })),
  )
  const bracket = { nesting: 'bracket' } as const
  const picoBracket = { nesting: true, nestingSyntax: 'index' } as const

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
