import { defineQuery } from '@querent/core'
import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import { type QueryHref, useQueryDraft, useQueryHref, useQueryPresets } from '../index'

const filters = defineQuery({ q: '', page: 1 })

test('a draft has the state of a definition or a bare schema', () => {
  const { draft, set } = useQueryDraft(filters)
  expectTypeOf(draft).toEqualTypeOf<{ q: string; page: number }>()
  expectTypeOf(useQueryDraft({ min: z.number() }).draft.min).toEqualTypeOf<number | undefined>()
  set(({ page }) => ({ page: page + 1 }))
  // @ts-expect-error no such field
  set({ size: 1 })
})

test('a link takes a patch or an updater', () => {
  const href = useQueryHref(filters)
  expectTypeOf(href(({ page }) => ({ page: page + 1 }), '/shop')).toEqualTypeOf<string>()
  // @ts-expect-error a page is a number
  href({ page: '2' })
})

test('presets take values of their definition', () => {
  const { list, save } = useQueryPresets(filters, { storage: () => localStorage })
  expectTypeOf(list).toEqualTypeOf<readonly string[]>()
  // @ts-expect-error a page is a number
  save('a', { page: '2' })
})

test("links fit Next's typed routes, and are plain strings elsewhere", () => {
  type Route<Given> = '/' | `?${string}` | (Given extends `/items/${string}` ? Given : never)
  const link = <Given>(href: Route<Given> | { pathname?: string }) => href
  const href = useQueryHref(filters, { settled: true })
  link(href({ page: 2 }))
  link(filters.href('/', { page: 2 }))

  let url = filters.href('/')
  url += '#top'
  expectTypeOf(url).toEqualTypeOf<string>()
  expectTypeOf(href).toExtend<QueryHref<{ q: string; page: number }>>()
  expectTypeOf<ReturnType<typeof filters.href>>().toEqualTypeOf<string>()
  // @ts-expect-error a link is no number
  Math.abs(href())
})
