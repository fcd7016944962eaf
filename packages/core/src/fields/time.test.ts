import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { alone, runs } from '../../test/one-field'
import { day, period, resolvePeriod, timestamp } from './index'

afterEach(() => vi.unstubAllEnvs())

const instants = fc.date({ noInvalidDate: true })

describe('day', () => {
  const { read, write } = alone(day())

  test.each([
    ['UTC', '2026-03-01', '2026-03-01T00:00Z'],
    ['Pacific/Kiritimati', '2026-03-01', '2026-02-28T10:00Z'],
    ['Pacific/Pago_Pago', '2026-03-01', '2026-03-01T11:00Z'],
    // The clocks go forward at two.
    ['America/New_York', '2024-03-10', '2024-03-10T05:00Z'],
    ['America/New_York', '2024-03-11', '2024-03-11T04:00Z'],
    // They go forward at midnight, so these days start at one.
    ['America/Sao_Paulo', '2018-11-04', '2018-11-04T03:00Z'],
    ['Asia/Beirut', '2024-03-31', '2024-03-30T22:00Z'],
    // They go back at one, so this day has two midnights.
    ['America/Havana', '2023-11-05', '2023-11-05T04:00Z'],
  ])('in %s, %s starts at %s', (zone, text, start) => {
    vi.stubEnv('TZ', zone)
    const first = new Date(start)
    expect(read(`x=${text}`)).toEqual([first])
    expect([write(first), write(new Date(+first + 22 * 3_600_000))]).toEqual([
      `x=${text}`,
      `x=${text}`,
    ])
    expect(write(new Date(+first - 1))).not.toBe(`x=${text}`)
  })

  test.each(['Pacific/Auckland', 'America/Santiago'])('any day survives in %s', (zone) => {
    vi.stubEnv('TZ', zone)
    const bounds = { min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }
    fc.assert(
      fc.property(fc.date(bounds), (date) => {
        const link = `x=${date.toISOString().slice(0, 10)}`
        expect(write(read(link)[0])).toBe(link)
      }),
      runs,
    )
  })

  test('a default loses its time of day too', () => {
    const noon = new Date(2026, 2, 1, 12)
    for (const given of [noon, () => noon]) {
      const { read, write } = alone(day({ default: given }))
      expect(read('')).toEqual([new Date(2026, 2, 1)])
      expect(write(new Date(2026, 2, 1))).toBe('')
    }
  })

  test('a day that a zone skipped is an issue there, and not the next day', () => {
    vi.stubEnv('TZ', 'Pacific/Apia')
    expect(read('x=2011-12-30')).toEqual([undefined, 'x'])
  })

  test.each(['2026-02-30', '2026-03', '03/01/2026', '2026-03-01T23:00Z'])('refuses %s', (text) => {
    expect(read(`x=${text}`)).toEqual([undefined, 'x'])
  })

  test.each([[new Date(Number.NaN)], ['2026-03-01'], [new Date(12026, 0)]])(
    'refuses to write %j',
    (value) => expect(() => write(value)).toThrow('a real day'),
  )

  test('its bounds are days, whatever their time', () => {
    const noon = new Date(2026, 2, 2, 12)
    const bounded = alone(day({ min: noon, max: noon }))
    const issues = [1, 2, 3].map((date) => bounded.read(`x=2026-03-0${date}`).slice(1))
    expect(issues).toEqual([['x'], [], ['x']])
  })
})

describe('timestamp', () => {
  const milliseconds = alone(timestamp())
  const seconds = alone(timestamp({ unit: 's' }))

  test('is lossless for any instant', () => {
    fc.assert(fc.property(instants, milliseconds.expectRoundTrip), runs)
  })

  test('in seconds, it drops a part of one', () => {
    expect([1999, -1].map((time) => seconds.write(new Date(time)))).toEqual(['x=1', 'x=-1'])
  })

  test('reads ISO text as UTC', () => {
    expect(seconds.read('x=2026-03-01T10:00')).toEqual([new Date('2026-03-01T10:00Z')])
  })

  test.each(['1.5', '12abc', '1e3', '9'.repeat(16)])('refuses %s', (text) => {
    expect(milliseconds.read(`x=${text}`)).toEqual([undefined, 'x'])
  })

  test.each([[new Date(Number.NaN)], [5]])('refuses to write %j', (value) => {
    expect(() => milliseconds.write(value)).toThrow('milliseconds')
  })
})

describe('period', () => {
  const { read, write, expectRoundTrip } = alone(period())
  const now = new Date('2024-03-31T12:00Z')

  test('is lossless for any two instants', () => {
    fc.assert(
      fc.property(instants, instants, (a, b) => {
        expectRoundTrip(a < b ? { from: a, to: b } : { from: b, to: a })
      }),
      runs,
    )
  })

  test.each([
    '7',
    'd',
    '2d1w',
    '1.5h',
    '-7d',
    '3M',
    '99999y',
    '2026-03-01..',
    '2026-03-02..2026-03-01',
    '2026-03-01..2026-03-02..2026-03-03',
  ])('refuses %s', (text) => expect(read(`x=${text}`)).toEqual([undefined, 'x']))

  test('blank text is absent', () => expect(read('x=')).toEqual([undefined]))

  test.each([
    { last: 'week' },
    { last: '' },
    { from: now },
    { from: now, to: new Date(0) },
    { last: '7d', from: now, to: now },
  ])('refuses to write %j', (value) => expect(() => write(value)).toThrow('a duration'))

  test.each([
    ['90s', '2024-03-31T11:58:30Z'],
    ['1h15m', '2024-03-31T10:45Z'],
    ['1w2d', '2024-03-22T12:00Z'],
    ['1mo', '2024-02-29T12:00Z'],
    ['1y1mo1d', '2023-02-27T12:00Z'],
  ])('%s starts at %s, though the local clock has just changed', (last, from) => {
    vi.stubEnv('TZ', 'Europe/Berlin')
    expect(resolvePeriod({ last }, now)).toEqual({ from: new Date(from), to: now })
  })

  test('the longest duration that a link can hold resolves to a real date', () => {
    const [longest] = read('x=9999y999999mo999999w999999d999999999h999999999m999999999s')
    expect(+resolvePeriod(longest, +now).from).toBeLessThan(0)
  })

  test('two instants resolve to themselves, and a bad duration throws', () => {
    expect(resolvePeriod({ from: new Date(0), to: now }, 5)).toEqual({ from: new Date(0), to: now })
    expect(() => resolvePeriod({ last: 'week' }, now)).toThrow('"week"')
  })
})
