import { expect, test } from 'vitest'
import { defineQuery, retainParams } from '../index'

test.each([
  ['/about', '?lang=de&utm_a=x+y&page=2', '/about?lang=de&utm_a=x+y'],
  ['/about?x=%7e#team', '/shop?lang=de#top', '/about?x=%7e&lang=de#team'],
  ['/about?lang=fr&utm_a=1', 'lang=de&utm_a=2&utm_b=3', '/about?lang=fr&utm_a=1&utm_b=3'],
  ['/about', 'tags=a&tags[]=b&tags.x=c&tagsx=d', '/about?tags=a&tags[]=b&tags.x=c'],
  ['/about?tags=z', 'tags[]=b', '/about?tags=z'],
  ['/about?', 'page=2', '/about?'],
  ['/about', 'lang=a#b', '/about?lang=a%23b'],
  ['/about', new URLSearchParams({ lang: 'a&b' }), '/about?lang=a%26b'],
  ['/about', null, '/about'],
  ['https://shop.test/a', { lang: 'de' }, 'https://shop.test/a?lang=de'],
  ['#/about', 'lang=de', '#/about?lang=de'],
  ['#team', 'lang=de', '#team'],
  ['mailto:a@shop.test', 'lang=de', 'mailto:a@shop.test'],
])('%s with %s is %s', (href, search, expected) => {
  expect(retainParams(href, search, ['lang', 'utm_*', 'tags'])).toBe(expected)
})

test('a definition carries its fields in any spelling, unless the link has them', () => {
  const locale = defineQuery(
    { lang: 'en', currency: 'eur' },
    {
      fields: { lang: { aliases: ['hl'] } },
      migrate: (params) => params.has('dollars') && params.set('currency', 'usd'),
    },
  )
  expect(retainParams('/a', 'hl=de&dollars&page=2', locale)).toBe('/a?hl=de&currency=usd')
  expect(retainParams('/a?hl=fr', 'lang=de', locale)).toBe('/a?hl=fr')
})

test('a link is not grown past what can be read', () => {
  expect(retainParams('/a?x=1', 'lang=de&'.repeat(10_000), ['lang'])).toBe('/a?x=1')
})
