import { CATEGORIES, type Category, FORMS, type Form } from './forms'

/** Each colour's paint, and the backdrop that it is shown against. */
export const COLOURS = {
  Terracotta: { paint: '#c4623a', backdrop: '#f3e2d5' },
  Sage: { paint: '#8ba383', backdrop: '#e6ebdf' },
  Indigo: { paint: '#3b5284', backdrop: '#dfe4ee' },
  Ochre: { paint: '#d9a036', backdrop: '#f5ebd3' },
  Blush: { paint: '#dd9c90', backdrop: '#f6e6e1' },
  Charcoal: { paint: '#45433f', backdrop: '#e9e5de' },
  Teal: { paint: '#357877', backdrop: '#dce9e6' },
  Plum: { paint: '#7c4a62', backdrop: '#ede1e5' },
}

/** No product costs more, in dollars. */
export const TOP_PRICE = 400

const FINISHES = ['Matte', 'Dipped', 'Banded', 'Fluted'] as const

const SERIES = `Alba Arden Brae Cove Dune Eira Fen Flint Haven Isla Juno Linden Lumen Mesa Noor Oda
  Pia Reed Rowan Sol Tarn Tove Umber Vale Wren Yara`.split(/\s+/)

const PRICES: Record<Category, [lowest: number, highest: number]> = {
  vases: [24, 180],
  lamps: [70, 320],
  mugs: [10, 48],
  bowls: [18, 110],
  planters: [22, 150],
  candles: [8, 70],
  clocks: [45, 220],
  seating: [120, TOP_PRICE],
}

/** One thing for sale. A higher `id` is newer. */
export interface Product {
  id: number
  name: string
  category: Category
  form: Form
  colour: keyof typeof COLOURS
  finish: (typeof FINISHES)[number]
  price: number
  rating: number
  reviews: number
  stock: number
}

function generateProducts(count: number, seed: number): Product[] {
  // A Lehmer generator: the same seed gives every visitor the same shop, so links can be shared.
  let state = seed
  const random = (): number => {
    state = (state * 48271) % 2147483647
    return state / 2147483647
  }
  const pick = <Item>(items: readonly Item[]): Item =>
    items[Math.floor(random() * items.length)] as Item

  return Array.from({ length: count }, (_, index) => {
    const category = pick(CATEGORIES)
    const form = pick(FORMS[category])
    const [lowest, highest] = PRICES[category]
    return {
      id: index + 1,
      name: `${pick(SERIES)} ${form.name}`,
      category,
      form,
      colour: pick(Object.keys(COLOURS) as Product['colour'][]),
      finish: pick(FINISHES),
      price: Math.round(lowest + (highest - lowest) * random() ** 1.5),
      rating: Math.round(50 - 26 * random() ** 2) / 10,
      reviews: Math.ceil(3 + 400 * random() ** 3),
      stock: random() < 0.16 ? 0 : Math.ceil(60 * random()),
    }
  })
}

/** The whole catalogue. */
export const products: readonly Product[] = generateProducts(2000, 90210)

/** The product with this id, if there is one. */
export function findProduct(id: number | undefined): Product | undefined {
  return products.find((product) => product.id === id)
}

/** Whether each word of `text` describes the product. */
export function matchesText(product: Product, text: string): boolean {
  const { name, category, colour, finish } = product
  const description = `${name} ${category} ${colour} ${finish}`.toLowerCase()
  return text
    .toLowerCase()
    .split(/\s+/)
    .every((word) => description.includes(word))
}
