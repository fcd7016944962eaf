import type { QueryDefinition } from '../schema/definition'
import type { Outcome } from './transaction'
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

  return {
    get: (definition) => replayed()[0].get(definition),
    set(definition, update) {
      const patch = typeof update === 'function' ? update(replayed()[0].get(definition)) : update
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
