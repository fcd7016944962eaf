import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { check } from 'recheck'
import ts from 'typescript'
import { beforeAll, expect, test, vi } from 'vitest'

function patternsIn(folder) {
  const found = new Set()
  const visit = (node) => {
    if (ts.isRegularExpressionLiteral(node)) found.add(node.text)
    ts.forEachChild(node, visit)
  }
  for (const file of readdirSync(folder, { recursive: true })) {
    if (!/(?<!\.test|\.test-d)\.tsx?$/.test(file)) continue
    visit(
      ts.createSourceFile(file, readFileSync(`${folder}/${file}`, 'utf8'), ts.ScriptTarget.Latest),
    )
  }
  return [...found]
}

const patterns = ['../src', '../../react/src'].flatMap((path) =>
  patternsIn(fileURLToPath(new URL(path, import.meta.url))),
)

async function complexityOf(pattern) {
  const [, source, flags] = /^\/(.*)\/(\w*)$/s.exec(pattern)
  // The automaton checker is exact, so the verdict does not depend on the machine's speed.
  const result = await check(source, flags, { checker: 'automaton', timeout: null })
  return result.complexity?.type ?? result.error.kind
}

beforeAll(() => void vi.stubEnv('RECHECK_BACKEND', 'pure'))

test('the checker sees the sources, and knows a slow pattern', async () => {
  expect(patterns.length).toBeGreaterThan(20)
  expect(await complexityOf(String(/^\d+\.?\d*$/))).toBe('polynomial')
})

test.each(patterns)('%s does not backtrack', async (pattern) => {
  expect(['constant', 'linear', 'safe']).toContain(await complexityOf(pattern))
})
