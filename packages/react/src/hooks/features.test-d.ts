import { defineQuery } from '@querent/core'
import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import { useQueryDraft, useQueryHref, useQueryPresets } from '../index'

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
