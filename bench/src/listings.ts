/** One listing of five fields, as an app writes it with each library. */
export interface ListingSource {
  /** Defines `filters`. */
  readonly definition: string
  /** Imports `useAll` and `useOne`, the two state hooks. */
  readonly hooks: string
  /** The arguments of `useOne` for the page number. */
  readonly page: string
  /** Imports `Provider`, with no router and under Next. */
  readonly provider: string
  readonly nextProvider: string
}

function querent(entry: string, imports: string, schema: string): ListingSource {
  return {
    definition: `import { defineQuery } from '@querent/core${entry}'
      ${imports}
      export const filters = defineQuery(${schema})`,
    hooks: `import { useQueryParam as useOne, useQueryState as useAll } from '@querent/react${entry}'`,
    page: "filters, 'page'",
    provider: `import { QueryProvider as Provider } from '@querent/react${entry}'`,
    nextProvider: "import { QueryProvider as Provider } from '@querent/react/next'",
  }
}

/** The listings whose bundles are measured. */
export const LISTINGS: Readonly<Record<string, ListingSource>> = {
  'Querent, fields and mini': querent(
    '/mini',
    "import * as f from '@querent/core/fields'",
    `{
      q: f.string({ default: '', maxLength: 100 }),
      page: f.int({ default: 1, min: 1 }),
      view: f.oneOf(['grid', 'list'], { default: 'grid' }),
      tags: f.list(f.string(), { default: [] }),
      inStock: f.boolean({ default: false }),
    }`,
  ),
  'Querent, plain defaults': querent(
    '',
    '',
    "{ q: '', page: 1, view: 'grid', tags: [], inStock: false }",
  ),
  'Querent and zod/mini': querent(
    '',
    "import * as z from 'zod/mini'",
    `z.object({
      q: z._default(z.string().check(z.maxLength(100)), ''),
      page: z._default(z.int().check(z.minimum(1)), 1),
      view: z._default(z.enum(['grid', 'list']), 'grid'),
      tags: z._default(z.array(z.string()), []),
      inStock: z._default(z.boolean(), false),
    })`,
  ),
  'Querent and zod': querent(
    '',
    "import * as z from 'zod'",
    `z.object({
      q: z.string().max(100).default(''),
      page: z.int().min(1).default(1),
      view: z.enum(['grid', 'list']).default('grid'),
      tags: z.array(z.string()).default([]),
      inStock: z.boolean().default(false),
    })`,
  ),
  'nuqs, with no validation': {
    definition: `import { parseAsArrayOf, parseAsBoolean, parseAsInteger, parseAsString, parseAsStringLiteral } from 'nuqs'
      export const filters = {
        q: parseAsString.withDefault(''),
        page: parseAsInteger.withDefault(1),
        view: parseAsStringLiteral(['grid', 'list']).withDefault('grid'),
        tags: parseAsArrayOf(parseAsString).withDefault([]),
        inStock: parseAsBoolean.withDefault(false),
      }`,
    hooks: "import { useQueryState as useOne, useQueryStates as useAll } from 'nuqs'",
    page: "'page', filters.page",
    provider: "import { NuqsAdapter as Provider } from 'nuqs/adapters/react'",
    nextProvider: "import { NuqsAdapter as Provider } from 'nuqs/adapters/next/app'",
  },
}
