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

/** A draft holds patches, not a state, so other people's changes to other fields show through. */
export function createDraft({ rehearse, write }: DraftHost): Draft {
  const patches = new Map<QueryDefinition<unknown>, object>()
  const replay = (tx: Transaction): void =>
    patches.forEach((patch, definition) => void tx.set(definition, patch))

  function replayed(): [Transaction, () => Outcome] {
    const rehearsal = rehearse()
    replay(rehearsal[0])
    return rehearsal
  }

  return {
    get: (definition) => replayed()[0].get(definition),
    set(definition, update) {
      const key = definition as QueryDefinition<unknown>
      const patch = typeof update === 'function' ? update(replayed()[0].get(definition)) : update
      patches.set(key, { ...patches.get(key), ...patch })
    },
    get issues() {
      return replayed()[1]().issues
    },
    async commit(options) {
      const result = write(replay, options)
      if (!('status' in result) || result.status === 'unchanged') patches.clear()
      return result
    },
    rollback: () => patches.clear(),
  }
}
