/** The state of a product listing. */
export interface Listing {
  q: string
  category: string
  brands: string[]
  minPrice: number
  maxPrice: number
  inStock: boolean
  sort: 'relevance' | 'price' | 'rating' | 'newest'
  page: number
}

const COUNT = 4096
const WORDS = ['linen', 'desk lamp', 'café table', 'oak', 'salt & pepper', 'mug', 'wool rug 200']
const CATEGORIES = ['kitchen', 'lighting', 'living-room', 'garden', 'bath']
const BRANDS = ['alder', 'brisk', 'cove', 'dune', 'ember', 'fjord', 'grove', 'halo', 'isle']
const SORTS = ['price', 'rating', 'newest'] as const

const nth = <Item>(items: readonly Item[], index: number): Item =>
  items[index % items.length] as Item

/** Different states, none with a default, each of which makes a link of ten pairs. */
export const listings: Listing[] = Array.from({ length: COUNT }, (_, n) => ({
  q: nth(WORDS, n),
  category: nth(CATEGORIES, n),
  brands: [nth(BRANDS, n), nth(BRANDS, n + 2), nth(BRANDS, n + 5)],
  minPrice: 5 + n,
  maxPrice: 300.5 + n * 3,
  inStock: true,
  sort: nth(SORTS, n),
  page: 2 + (n % 40),
}))

/** The same states, with the two prices in one object. */
export const pricedListings = listings.map(
  ({ minPrice, maxPrice, q, category, brands, ...rest }) => ({
    q,
    category,
    brands,
    price: { min: minPrice, max: maxPrice },
    ...rest,
  }),
)

/** The same states with nested keys. */
export const nestedListings = listings.map(
  ({ q, category, brands, minPrice, maxPrice, sort, page }) => ({
    q,
    filter: { category, brands, price: { min: `${minPrice}`, max: `${maxPrice}` } },
    sort,
    page: { number: `${page}`, size: '20' },
  }),
)

/** A copy in one piece, as a server gets it from the network. A concatenated string reads slower. */
export function asReceived(text: string): string {
  return Buffer.from(text).toString()
}
