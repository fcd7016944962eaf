import { readFileSync } from 'node:fs'
import { hosts } from '../harness/hosts'
import { expect, test } from '../harness/test'

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8')

test('the docs show the adapter that this host runs, and it fits in 40 lines', () => {
  const adapter = read('vite/history-adapter.tsx')
  expect(read('../../docs/guides/routers.md')).toContain(adapter)
  expect(adapter.trimEnd().split('\n').length).toBeLessThanOrEqual(40)
})

test('the docs give every reason for which a host skips a scenario', () => {
  for (const reason of hosts.flatMap(({ lacks }) => Object.values(lacks))) {
    expect(read('../../docs/contributing/router-tests.md')).toContain(reason)
  }
})
