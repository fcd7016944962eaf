import { isPlainObject, own } from '../codec/equality'
import type { QueryDefinition } from '../schema/definition'
import { planOf } from '../schema/plan'
import type { Outcome } from './outcome'
import type { Draft, Transaction, WriteOptions, WriteResult } from './types'

/** What a draft needs from its store. */
export interface DraftHost {
  /** A transaction on the latest state that is never applied. */
  rehearse(): [Transaction, () => Outcome]
  /** Gives a result at once, not a promise, if the write was not applied. */
  write(run: (tx: Transaction) => void, options?: WriteOptions): WriteResult | Promise<WriteResult>
}

type Edit = [definition: QueryDefinition<unknown>, name: string, value: unknown]

/** A draft holds edits, not a state, so other people's changes to other fields show through. */
export function createDraft({ rehearse, write }: DraftHost): Draft {
  // Oldest first, since two definitions can share a key.
  let edits: Edit[] = []

  function replay(tx: Transaction): void {
    for (const [definition, name, value] of edits) tx.set(definition, { [name]: value })
  }

  function replayed(): [Transaction, () => Outcome] {
    const rehearsal = rehearse()
    replay(rehearsal[0])
    return rehearsal
  }

  function get<State>(definition: QueryDefinition<State>): State {
    const lastByKey = new Map(edits.map((edit) => [keyOf(edit), edit]))
    const given = [...lastByKey.values()]
      .filter((edit) => edit[0] === definition)
      .map(([, name, value]) => [name, value])
    return asGiven(replayed()[0].get(definition), Object.fromEntries(given)) as State
  }

  return {
    get,
    set(definition, update) {
      const patch = typeof update === 'function' ? update(get(definition)) : update
      for (const [name, value] of Object.entries(patch ?? {})) {
        edits = edits.filter((edit) => edit[0] !== definition || edit[1] !== name)
        edits.push([definition as QueryDefinition<unknown>, name, value])
      }
    },
    get issues() {
      return replayed()[1]().issues
    },
    async commit(options) {
      const written = edits
      const result = write(replay, options)
      if (!('status' in result) || result.status === 'unchanged') {
        edits = edits.filter((edit) => !written.includes(edit))
      }
      return result
    },
    rollback() {
      edits = []
    },
  }
}

/**
 * A value as it was given, in place of what the schema makes of it: `'oak '` is on its way to
 * `'oak desk'`, and must not be trimmed yet. What was reset or left out has the value that was read.
 */
export function asGiven(read: unknown, given: unknown): unknown {
  if (!isPlainObject(read) || !isPlainObject(given)) return given ?? read
  const members = Object.entries(given)
    .map(([name, member]) => [name, asGiven(own(read, name), member)])
    .filter(([, member]) => member !== undefined)
  return { ...read, ...Object.fromEntries(members) }
}

function keyOf([definition, name]: Edit): string | undefined {
  return planOf(definition).fields.get(name)?.key
}
