/** The shop's departments, as they are spelled in a link. */
export const CATEGORIES = [
  'vases',
  'lamps',
  'mugs',
  'bowls',
  'planters',
  'candles',
  'clocks',
  'seating',
] as const

/** One of {@link CATEGORIES}. */
export type Category = (typeof CATEGORIES)[number]

/** A kind of product, and its drawing: SVG paths in a 200 × 200 box whose floor is at 160. */
export interface Form {
  name: string
  body: string
  handle?: string
  wood?: string
  wire?: string
  leaves?: string
  linen?: string
  flame?: string
  hands?: string
}

/** What each department sells. */
export const FORMS: Record<Category, readonly Form[]> = {
  vases: [
    {
      name: 'Bud Vase',
      body: 'M93 68h14v22c0 10 23 16 23 42 0 16-10 28-20 28H90c-10 0-20-12-20-28 0-26 23-32 23-42z',
      wire: 'M100 68c0-14 3-24 11-34',
      leaves: 'M109 37c0-11 8-17 18-17 0 11-8 17-18 17zM102 53c-11 1-18-6-19-15 11-1 18 6 19 15z',
    },
    {
      name: 'Amphora',
      body: 'M80 44h40c-2 8-8 10-8 22 0 8 24 12 24 38 0 24-16 40-20 56H84c-4-16-20-32-20-56 0-26 24-30 24-38 0-12-6-14-8-22z',
      handle: 'M88 61c-26-6-32 16-18 29M112 61c26-6 32 16 18 29',
    },
    { name: 'Moon Vase', body: 'M83 58h34v10a48 48 0 0 1 3 92H80a48 48 0 0 1 3-92z' },
  ],
  lamps: [
    {
      name: 'Dome Lamp',
      body: 'M50 96a50 50 0 0 1 100 0zM91 103h18l9 57H82z',
      flame: 'M76 95h48c-4 14-44 14-48 0z',
    },
    {
      name: 'Pendant',
      body: 'M48 120c0-34 24-50 42-54V54h20v12c18 4 42 20 42 54z',
      wire: 'M100 0v56',
      flame: 'M85 119h30a15 15 0 0 1-30 0z',
    },
    {
      name: 'Table Lamp',
      body: 'M93 101h14v6a28 28 0 0 1 4 53H89a28 28 0 0 1 4-53z',
      wood: 'M100 90v14',
      linen: 'M77 38h46l19 56H58z',
    },
  ],
  mugs: [
    {
      name: 'Mug',
      body: 'M58 80h70v66q0 14-14 14H72q-14 0-14-14z',
      handle: 'M127 96c32-4 32 46 0 42',
    },
    {
      name: 'Teacup',
      body: 'M56 94h84c0 30-12 48-28 56H84c-16-8-28-26-28-56zM48 151h100q-6 9-20 9H68q-14 0-20-9z',
      handle: 'M138 104c26-2 22 28-10 28',
    },
    {
      name: 'Tankard',
      body: 'M68 60h54l10 94q0 6-6 6H64q-6 0-6-6z',
      handle: 'M124 78c34-4 36 54 6 56',
    },
  ],
  bowls: [
    { name: 'Noodle Bowl', body: 'M44 94h112c0 30-16 50-38 58v8H82v-8c-22-8-38-28-38-58z' },
    {
      name: 'Footed Bowl',
      body: 'M42 82h116c-4 26-24 40-48 44l12 34H78l12-34c-24-4-44-18-48-44z',
      flame: 'M68 83a17 17 0 1 1 32 0zM98 83a19 19 0 1 1 36 0z',
    },
    {
      name: 'Salad Bowl',
      body: 'M38 108h124c-4 30-20 52-42 52H80c-22 0-38-22-42-52z',
      wood: 'M108 112l28-48M120 112l34-38',
    },
  ],
  planters: [
    {
      name: 'Planter',
      body: 'M68 108h64l-8 52H76z',
      leaves:
        'M100 110c-16-24-12-52 0-76 12 24 16 52 0 76zM96 110C74 100 62 80 60 56c22 12 34 30 36 54zM104 110c22-10 34-30 36-54-22 12-34 30-36 54z',
    },
    {
      name: 'Cactus Pot',
      body: 'M66 116h68v12c0 20-12 32-26 32H92c-14 0-26-12-26-32z',
      leaves:
        'M89 117v-17c-14 0-20-8-20-18V72a6 6 0 0 1 12 0v9q0 7 8 7V55a11 11 0 0 1 22 0v23q8 0 8-7v-7a6 6 0 0 1 12 0v8c0 10-6 18-20 18v27z',
    },
    {
      name: 'Plant Stand',
      body: 'M72 84h56v34q0 14-14 14H86q-14 0-14-14z',
      wood: 'M82 128l-8 30M118 128l8 30',
      leaves: 'M99 85C76 84 62 68 62 48c24 2 37 16 37 37zM101 85c-4-26 6-46 30-54 4 28-8 46-30 54z',
    },
  ],
  candles: [
    {
      name: 'Pillar Candle',
      body: 'M76 80h48v76q0 4-4 4H80q-4 0-4-4z',
      wire: 'M100 80v-8',
      flame: 'M100 74c-13-4-9-18 0-30 9 12 13 26 0 30z',
    },
    {
      name: 'Candlestick',
      body: 'M89 108h22v8l-5 4c0 20 8 30 26 34v6H68v-6c18-4 26-14 26-34l-5-4z',
      linen: 'M94 108l2-54h8l2 54z',
      flame: 'M100 52c-10-3-7-14 0-24 7 10 10 21 0 24z',
    },
    {
      name: 'Votive',
      body: 'M64 106h72c6 30-4 54-22 54H86c-18 0-28-24-22-54z',
      wire: 'M100 106v-8',
      flame: 'M100 100c-13-4-9-18 0-30 9 12 13 26 0 30z',
    },
  ],
  clocks: [
    {
      name: 'Wall Clock',
      body: 'M48 94a52 52 0 1 1 104 0 52 52 0 1 1-104 0z',
      linen: 'M61 94a39 39 0 1 1 78 0 39 39 0 1 1-78 0z',
      hands: 'M83 82l17 12 24-18',
    },
    {
      name: 'Mantel Clock',
      body: 'M58 160v-60a42 42 0 0 1 84 0v60z',
      linen: 'M71 101a29 29 0 1 1 58 0 29 29 0 1 1-58 0z',
      hands: 'M100 80v21l13 8',
    },
    {
      name: 'Desk Clock',
      body: 'M58 88q0-20 20-20h44q20 0 20 20v42q0 20-20 20H78q-20 0-20-20z',
      wood: 'M78 148l-4 10M122 148l4 10',
      linen: 'M70 109a30 30 0 1 1 60 0 30 30 0 1 1-60 0z',
      hands: 'M85 114l15-5 11-19',
    },
  ],
  seating: [
    {
      name: 'Stool',
      body: 'M60 80q0-14 16-14h48q16 0 16 14v8H60z',
      wood: 'M78 88l-12 70M122 88l12 70M72 128h56',
    },
    {
      name: 'Armchair',
      body: 'M62 100V76q0-24 24-24h28q24 0 24 24v24c2-14 20-12 20 0v22q0 16-16 16H58q-16 0-16-16v-22c0-12 18-14 20 0z',
      wood: 'M64 138l-6 20M136 138l6 20',
      linen: 'M64 112q0-8 8-8h56q8 0 8 8v8H64z',
    },
    {
      name: 'Side Chair',
      body: 'M70 52q0-12 30-12t30 12v22H70zM62 110q0-8 8-8h60q8 0 8 8v6H62z',
      wood: 'M80 72v32M120 72v32M74 116l-6 42M126 116l6 42',
    },
  ],
}
