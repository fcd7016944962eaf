import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'
import reactBuild from '../../react/tsup.config'
import coreBuild from '../tsup.config'

// A name in this snapshot is a promise: later releases may add lines, and never remove one.
test('the public exports, types included', async () => {
  const entries = Object.entries({ core: coreBuild, react: reactBuild }).flatMap(
    ([name, { entry }]) =>
      Object.entries(entry)
        .filter(([subpath]) => !['internal', 'node', 'table-client'].includes(subpath))
        .map(([subpath, file]) => ({
          specifier: `@querent/${name}/${subpath}`.replace('/index', ''),
          file: fileURLToPath(new URL(`../../${name}/${file}`, import.meta.url)),
        })),
  )
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.Preserve, jsx: ts.JsxEmit.ReactJSX, noLib: true, types: [] },
  )
  const checker = program.getTypeChecker()
  const sections = entries.map(({ specifier, file }) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    )
    const lines = exported.map((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
      return `  ${target.flags & ts.SymbolFlags.Value ? '' : 'type '}${symbol.name}`
    })
    return [specifier, ...lines.sort()].join('\n')
  })
  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('exports.txt')
})
