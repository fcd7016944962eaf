import { awaiting } from '../schema/assemble'
import type { ParseResult, QueryDefinition } from '../schema/definition'
import { type QueryInput, toSearch } from '../schema/input'
import { planOf, type Values } from '../schema/plan'
import { type Layout, layOut } from './layout'
import { readQuickly } from './read'
import { writeQuickly } from './write'

type Definition = QueryDefinition<Values>

/**
 * The same definition, with a `parse` and a `stringify` that first try one pass over the link. That
 * pass gives up at anything unusual, and tests hold it to the general code's results.
 */
export function quicken<Given>(definition: Given): Given {
  const general = definition as Definition
  let compiled: { readonly layout?: Layout } | undefined

  function layout(): Layout | undefined {
    compiled ??= { layout: layOut(planOf(general)) }
    return compiled.layout
  }

  function read(input: QueryInput): ParseResult<Values> {
    const known = layout()
    return (known && readQuickly(known, toSearch(input))) ?? general.safeParse(input)
  }

  return {
    ...definition,
    parse: awaiting((input) => read(input).value),
    safeParse: awaiting(read),
    stringify(values: Values = {}) {
      const known = layout()
      return (known && writeQuickly(known, values)) ?? general.stringify(values)
    },
    extend: (...given: Parameters<Definition['extend']>) => quicken(general.extend(...given)),
    pick: (...names: (string | string[])[]) => quicken(general.pick(...names)),
    withPrefix: (...given: Parameters<Definition['withPrefix']>) =>
      quicken(general.withPrefix(...given)),
  }
}
