// @vitest-environment node
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

const MISSPELT = ['pgae', 'price.mni']
const HOOKS = [
  'main.useQueryParam',
  'main.useQueryInput',
  'mini.useQueryParam',
  'mini.useQueryInput',
]

test('a misspelt field or path gives a short error that names it', () => {
  const calls = HOOKS.flatMap((hook) => MISSPELT.map((path) => [hook, path]))
  const source = `
    import { defineQuery } from '@querent/core'
    import * as main from '../src/index'
    import * as mini from '../src/mini'
    const filters = defineQuery({ page: 1, price: { min: 0, max: 500 } })
    ${calls.map(([hook, path]) => `${hook}(filters, '${path}')`).join('\n')}`

  const file = fileURLToPath(new URL('misspelt.ts', import.meta.url))
  const options = {
    strict: true,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.ReactJSX,
    types: [],
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name))
  const program = ts.createProgram([file], options, host)
  const errors = program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))

  const oneLineNaming = (path) =>
    expect.stringMatching(new RegExp(`^Argument of type '"${path}"' is not assignable .{0,150}$`))
  expect(errors).toEqual(calls.map(([, path]) => oneLineNaming(path)))
})
