import type { QueryDefinition, QueryIssue, Transaction, UpdateOptions } from '@querent/core'
import {
  ANY_CHANGE,
  internalsOf,
  isSamePlace,
  type Outcome,
  pathOf,
  planOf,
  type StoreCore,
  type StoreHistory,
  splitPath,
  transacting,
  valueAt,
  withSearch,
} from '@querent/core/internal'
import type { Scope } from '../../provider/scope'
import { writeFromPage } from '../use-binding'
import { focusedElement } from './control'
import { type Destination, isWaiting, type Watcher } from './editor'
import type { Leaf } from './leaf'

type Step = (tx: Transaction) => void

/** The edits of other controls that a rule has refused so far, by the store that they wait for. */
type WithWaiting = StoreCore & { '~waiting'?: Set<Step> }

/** Where a control is bound. */
export interface UrlTarget {
  readonly scope: Scope
  readonly definition: QueryDefinition<unknown>
  readonly path: string
  readonly leaf: Leaf
  readonly options?: UpdateOptions
}

/** Sends a control's edits to the store. One that is invalid is found by rehearsal, and so quietly. */
export function urlDestination({ scope, definition, path, leaf, options }: UrlTarget): Destination {
  const store: WithWaiting = scope.store
  const { ledger, read } = internalsOf(store)
  const stepFor =
    (value: unknown): Step =>
    (tx) =>
      tx.set(definition, { [path]: value })

  const issueOf = (run: Step): QueryIssue | undefined =>
    transacting(run)(ledger.current, read).issues[0]

  return {
    leaf,
    read: () => valueAt(read(planOf(definition), ledger.current), path),
    write(value, onRefusal) {
      const alone = stepFor(value)
      const issue = issueOf(alone)
      // The two ends of a range can each be refused without the other.
      const run = issue ? joined(alone, store['~waiting']).find((each) => !issueOf(each)) : alone
      if (!run) return issue
      Promise.resolve(writeFromPage(scope, transacting(run), undefined, options)).then(
        ({ issues }) => {
          if (issues?.[0]) onRefusal(issues[0])
        },
      )
    },
    send: () => ledger.hasten([leaf.fieldKey]),
    watch(typed, watcher) {
      const step = stepFor(typed.entry.value)
      store['~waiting'] ??= new Set()
      if (isWaiting(typed)) store['~waiting'].add(step)
      const stop = watchKey(store, leaf.key, {
        ...watcher,
        // Valid text outlasts a navigation that keeps its value, such as a redirect while typing.
        onNavigation: typed.issue ? watcher.onSet : watcher.onChange,
      })
      return () => {
        store['~waiting']?.delete(step)
        stop()
      }
    },
  }
}

/**
 * Tells of all that may end an edit of the value under `key`, which has just been made. Only a
 * navigation that is the user's later action counts as one. Returns the unsubscribe.
 */
export function watchKey(
  store: StoreCore,
  key: string,
  { onSet, onChange, onLanding, onNavigation }: Watcher & { onNavigation(): void },
): () => void {
  const { ledger, observers } = internalsOf(store)
  const history: StoreHistory = internalsOf(store).history
  const earlier = history.navigation
  const typedIn = focusedElement()
  const liveUrl = (): string => withSearch(ledger.url, ledger.current.search)
  let seen = { url: liveUrl(), moves: ledger.moves }

  const observer = (outcome: Outcome): void => {
    if (keysSetBy(outcome).some((other) => isOnOneBranch(splitPath(key), other))) onSet()
  }
  observers.add(observer)
  const stop = ledger.watch([ANY_CHANGE], () => {
    const before = seen
    seen = { url: liveUrl(), moves: ledger.moves }
    if (isSamePlace(before.url, seen.url)) return
    const hasMoved = seen.moves > before.moves
    // A write is announced while it is still pending.
    if (!hasMoved && ledger.pending.length) onChange()
    else if (earlier && earlier === history.navigation) onLanding()
    // While the focus stays where the edit was made, a replace is a script's and not the user's.
    else if (!hasMoved && typedIn && typedIn === focusedElement()) onChange()
    else onNavigation()
  })
  return () => {
    observers.delete(observer)
    stop()
  }
}

/** Whether two paths are the same, or one leads to a part of the other. */
export function isOnOneBranch(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.every((segment, index) => index >= b.length || segment === b[index])
}

/** The keys, in segments, that a write names or resets. Two definitions can share a key. */
function keysSetBy({ edits, triggered }: Outcome): string[][] {
  const patched = edits.flatMap(({ before: { plan }, named }) =>
    [...named].map((path) => {
      const [name, ...members] = pathOf(plan, path)
      return [...splitPath(plan.fields.get(name)?.key ?? name), ...members]
    }),
  )
  return [...patched, ...triggered.map((key) => splitPath(key))]
}

/** `step` with each of the others, and then with all of them. */
function joined(step: Step, waiting: Iterable<Step> = []): Step[] {
  const others = [...waiting]
  return [...others.map((other) => [other]), others].map((company) => (tx) => {
    for (const each of [...company, step]) each(tx)
  })
}
