import { afterEach, describe, expect, test, vi } from 'vitest'
import { memoryStorage } from '../features/memory-storage'
import { createPresets, createQueryStore, defineQuery, memoryHistory } from '../index'

const table = defineQuery({ page: 1, size: { rows: 10 } }, { fields: { page: { aliases: ['p'] } } })

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

describe('prefixSeparator', () => {
  const pods = table.withPrefix('pods', { prefixSeparator: '_' })

  test('joins the prefix to keys and aliases', () => {
    expect(pods.stringify({ page: 2, size: { rows: 5 } })).toBe('pods_page=2&pods_size.rows=5')
    expect(pods.parse('pods_p=3&pods.page=4&pods_size[rows]=5')).toEqual({
      page: 3,
      size: { rows: 5 },
    })
  })

  test('is kept by withPrefix, and may be empty', () => {
    expect(pods.withPrefix('jobs').stringify({ page: 2 })).toBe('jobs_page=2')
    expect(defineQuery({ n: 0 }, { prefix: 'a', prefixSeparator: '' }).stringify({ n: 1 })).toBe(
      'an=1',
    )
  })

  test.each([
    [table.withPrefix('pods'), pods, 'pods_page=2'],
    [pods, table.withPrefix('pods'), 'pods.page=2'],
    [pods, table.withPrefix('jobs', { prefixSeparator: '--' }), 'jobs--page=2'],
    [pods, table, 'page=2'],
  ])('a preset outlives a change of it: %#', async (before, after, link) => {
    const store = createQueryStore({ history: memoryHistory('/') })
    const options = { storage: memoryStorage(), key: 'views' }
    createPresets(store, before, options).save('mine', { page: 2 })
    expect((await createPresets(store, after, options).apply('mine')).search).toBe(link)
  })
})

describe('an unknown option', () => {
  const write = (options, defaults) =>
    createQueryStore({ history: memoryHistory('/'), defaults }).set(table, { page: 2 }, options)

  test.each([
    ['urlKeys', () => defineQuery({ q: '' }, { urlKeys: {} })],
    ['debounce', () => table.extend({}, { debounce: 5 })],
    ['separator', () => table.withPrefix('a', { separator: '_' })],
    ['alias', () => defineQuery({ q: '' }, { fields: { q: { alias: 's' } } })],
    ['key', () => table.extend({}, { fields: { 'size.rows': { key: 'rows' } } })],
    ['replace', () => write({ replace: true })],
    ['throttleMs', () => write({}, { throttleMs: 5 })],
  ])('such as %s gets a warning, in development alone', (name, run) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    run()
    vi.stubEnv('NODE_ENV', 'production')
    run()
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringContaining(`"${name}" is not an option`),
    )
  })
})

test('an old pair of ours that becomes the last has its final punctuation escaped', () => {
  expect(defineQuery({ q: '', page: 1 }).href('/p?q=a+Inc.&page=2', { page: 1 })).toBe(
    '/p?q=a+Inc%2E',
  )
})

test('extend warns of each option that it takes from a field', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const base = defineQuery({ page: 1 }, { fields: { page: { key: 'p', scroll: true } } })
  base.extend({ q: '' }, { fields: { page: { key: 'p', scroll: undefined }, q: { debounce: 5 } } })
  expect(warn).not.toHaveBeenCalled()
  const more = base.extend({ q: '' }, { fields: { page: { scroll: true, resetOn: ['q'] } } })
  expect(more.stringify({ page: 2 })).toBe('page=2')
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('its "key" is gone'))
})
