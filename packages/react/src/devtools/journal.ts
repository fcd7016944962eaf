import type { WriteResult } from '@querent/core'
import {
  ANY_CHANGE,
  type Change,
  internalsOf,
  type PendingWrite,
  type Snapshot,
  type StoreCore,
  samePairs,
} from '@querent/core/internal'
import { useInsertionEffect, useMemo } from 'react'
import { whyEnded, whyPending } from './reasons'

const KEPT_ENTRIES = 50

/** The texts that a write gave each key that it changed. A key that it removed has none. */
export type Changes = ReadonlyMap<string, readonly string[]>

/** A write, or several that went the same way together. */
export interface Entry {
  readonly id: number
  readonly status: WriteResult['status'] | 'pending'
  /** Why it waits, or why it did not land. */
  readonly why?: string
  readonly changes: Changes
  /** How it goes to the history. A write that was never applied has no options. */
  readonly options?: Change['options']
  readonly updates: number
  /** The query that it left behind. */
  readonly search?: string
}

/** A record of a store's writes. */
export interface Journal {
  /** Newest first. It is a new list whenever anything in the store may have changed. */
  entries(): readonly Entry[]
  subscribe(listener: () => void): () => void
  /** Records until the function that it returns is called. */
  record(): () => void
}

/** A journal that records from before any effect runs, so that it has the page's first writes. */
export function useJournal(store: StoreCore): Journal {
  const journal = useMemo(() => createJournal(store), [store])
  useInsertionEffect(() => journal.record(), [journal])
  return journal
}

function createJournal(store: StoreCore): Journal {
  const { ledger, witnesses } = internalsOf(store)
  const listeners = new Set<() => void>()
  /** Each pending write's entry, by the set of keys that is its identity. */
  const begun = new WeakMap<Change['keys'], Entry>()
  let ended: readonly Entry[] = []
  let all: readonly Entry[] = []
  let lastId = 0
  let before: Snapshot

  function entryOf(write: PendingWrite): Entry {
    const entry = begun.get(write.keys) ?? {
      id: ++lastId,
      status: 'pending',
      changes: changesOf(write, before),
      options: write.options,
      updates: 1,
    }
    begun.set(write.keys, entry)
    return { ...entry, why: whyPending(write) }
  }

  function update(): void {
    all = [...ledger.pending.map(entryOf).reduce(withEntry, []), ...ended]
    before = ledger.current
    for (const listener of listeners) listener()
  }

  const witness: Parameters<typeof witnesses.add>[0] = (result, reason, change) => {
    const begin = change && begun.get(change.keys)
    const entry = begin ?? { id: ++lastId, changes: new Map(), updates: 1 }
    const { status, search } = result
    ended = withEntry(ended, { ...entry, status, search, why: whyEnded(result, reason) })
    // The store announces the end of a write that it had applied.
    if (!change) update()
  }

  return {
    entries: () => all,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    record() {
      before = ledger.current
      witnesses.add(witness)
      const stop = ledger.watch([ANY_CHANGE], update)
      return () => {
        witnesses.delete(witness)
        stop()
      }
    },
  }
}

/** A write is also about keys that it left as they were, such as those that a rule ties to it. */
function changesOf(write: PendingWrite, before: Snapshot): Changes {
  const changes = new Map<string, string[]>()
  for (const key of write.keys) {
    const [old, pairs] = [before, write].map(({ pairs }) => pairs.filter((at) => at.key === key))
    if (!samePairs(old, pairs)) changes.set(key, pairs?.map(({ text }) => text) ?? [])
  }
  return changes
}

/** `entries` with one more in front, or joined to the newest if the two went the same way. */
function withEntry(entries: readonly Entry[], entry: Entry): readonly Entry[] {
  const [newest, ...older] = entries
  const isAlike =
    newest?.status === entry.status && newest.why === entry.why && newest.search === entry.search
  if (!isAlike) return [entry, ...entries].slice(0, KEPT_ENTRIES)
  const joined = {
    ...newest,
    changes: new Map([...newest.changes, ...entry.changes]),
    options: newest.options?.history === 'push' ? newest.options : entry.options,
    updates: newest.updates + entry.updates,
  }
  return [joined, ...older]
}
