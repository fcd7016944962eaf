import { planOf } from '../schema/plan'
import { assign, startEdits } from './edits'
import { outcomeOf, type Proposal } from './outcome'
import { valueAt } from './reading'

/**
 * The write of one patch, or with `path` of one value. `update` may be a function of what it
 * replaces. This is all that a setter needs, so the hooks import no transaction.
 */
export function patching(
  definition: { readonly '~plan': unknown },
  update: unknown,
  path?: string,
): Proposal {
  return (base, read) => {
    const before = read(planOf(definition), base)
    const current = (at?: string): unknown => valueAt(before, at)
    const given = typeof update === 'function' ? update(current(path)) : update
    const patch = Object.entries(path === undefined ? (given ?? {}) : { [path]: given })
    const [edits, pairs] = startEdits(before, base.pairs)
    return outcomeOf(base, assign(edits, pairs, patch, current), [edits])
  }
}
