import { type as ark3 } from 'arktype'
import { type as ark2 } from 'arktype2'
import { beforeEach, describe, test, vi } from 'vitest'
import { defineQuery } from '../../src/index'
import { adviseField } from './advice'
import { generator } from './cases'
import { forSeeds, judgeField, judgeRoot, refusalOf } from './judge'
import { arktype, valibot, zod3 } from './others'

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

describe.each([
  ['zod 3', zod3, 1],
  ['Valibot', valibot, 1],
  // Its types are slow to make.
  ['ArkType 2', arktype(ark2), 0.2],
  ['ArkType 3', arktype(ark3), 0.2],
])('%s', (_name, library, share) => {
  test('any schema, as a field, means what its validator says', () =>
    forSeeds(
      5,
      (random) =>
        judgeField(library, ...adviseField(library, generator(library, random).field()), random),
      share,
    ))

  test('any object, as a whole definition, means what its validator says', () =>
    forSeeds(
      6,
      (random) => {
        const made = generator(library, random).root()
        const refusal = refusalOf(() => defineQuery(library.adapt(made.schema)))
        if (refusal?.code === 'unsupported-type')
          judgeField(library, ...adviseField(library, made), random)
        else judgeRoot(library, made, random)
      },
      share,
    ))
})
