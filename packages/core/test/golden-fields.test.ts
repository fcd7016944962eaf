import { expect, test } from 'vitest'
import { definition, rows } from './golden-fields'

test.each(rows)('%s', (link, values) => {
  expect(definition.stringify(values)).toBe(link)
  expect(definition.safeParse(link)).toStrictEqual({
    value: { ...definition.defaults, ...values },
    issues: [],
  })
})
