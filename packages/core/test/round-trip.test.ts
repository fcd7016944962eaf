import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { defineQuery } from '../src/index'
import { definitions } from './schemas'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 400)

function asRecord(search) {
  const params = new URLSearchParams(search)
  return Object.fromEntries(
    [...params.keys()].map((key) => {
      const all = params.getAll(key)
      return [key, all.length > 1 ? all : all[0]]
    }),
  )
}

const journeys = {
  text: (search) => search,
  'new URL': (search) => new URL(`https://h.test/p?${search}#top`),
  URLSearchParams: (search) => new URLSearchParams(search).toString(),
  'bare keys': (search) => `?${search.replace(/=(?=&|$)/g, '')}`,
  record: asRecord,
}

afterEach(() => vi.unstubAllEnvs())

test.each([
  ['UTC', 'Pacific/Kiritimati', 1],
  ['Pacific/Kiritimati', 'America/St_Johns', 2],
  ['America/St_Johns', 'UTC', 3],
])('what is written in %s is read in %s', (writerZone, readerZone, seed) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const offsetIn = (zone) => {
    vi.stubEnv('TZ', zone)
    return new Date().getTimezoneOffset()
  }
  expect(offsetIn(writerZone)).not.toBe(offsetIn(readerZone))

  fc.assert(
    fc.property(definitions, ({ schema, options, values }) => {
      vi.stubEnv('TZ', writerZone)
      const query = defineQuery(schema, options)
      const links = values.map((value) => query.stringify(value))
      vi.stubEnv('TZ', readerZone)
      links.forEach((search, index) => {
        expect(search).toMatch(/^[\w.~,:/@%&=-]*$/)
        for (const [journey, travel] of Object.entries(journeys)) {
          expect(query.safeParse(travel(search)), `${journey}: ${search}`).toEqual({
            value: values[index],
            issues: [],
          })
        }
        // Writing over another link leaves nothing of it behind, and touches no foreign pair.
        const href = query.href(`/p?other=%7e+1&${links.at(index - 1)}`, values[index])
        expect(href).toMatch(/^\/p\?other=%7e\+1(&|$)/)
        expect(query.parse(href), href).toEqual(values[index])
      })
    }),
    { seed, numRuns: RUNS, endOnFailure: true },
  )
})
