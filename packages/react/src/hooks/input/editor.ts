import type { QueryIssue } from '@querent/core'
import { equal } from '@querent/core/internal'
import { type Leaf, textOf } from './leaf'
import type { Entry, Text } from './translate'

/** What a control's edits go to: the URL, or a draft. */
export interface Destination {
  readonly leaf: Leaf
  /** The leaf's value, with every write so far. */
  read(): unknown
  /** Writes a value, or says why not. `onRefusal` is for a refusal that only the write finds. */
  write(value: unknown, onRefusal: (issue: QueryIssue) => void): QueryIssue | undefined
  /** Sends a debounced write at once. */
  send(): void
  /** Tells what happens to the leaf while its control shows `typed`. Returns the unsubscribe. */
  watch(typed: Typed, watcher: Watcher): () => void
}

/** Hears of what others do to a leaf. */
export interface Watcher {
  /** It was set or reset, if only to the value that it had. */
  onSet(): void
  /** Something has changed, and the leaf may have changed with it. */
  onChange(): void
  /** A navigation has landed that began before the edit, and so is no newer than it. */
  onLanding(): void
}

/** The user's last edit, for as long as the control shows it in place of the state. */
export interface Typed {
  readonly entry: Entry
  readonly text?: Text
  /** Why the state does not have it. */
  readonly issue?: QueryIssue
  /** The {@link basisOf} the state just after the edit. Once that differs, the state is newer. */
  readonly basis: string
}

/** The edit that one control holds, and its ways in and out. */
export interface Editor {
  readonly typed: Typed | undefined
  /** Writes an edit if it is valid, and holds it either way. */
  enter(entry: Entry): void
  /** Lets the control show the state again. */
  forget(): void
  /** Follows the destination until the returned function is called. */
  connect(): () => void
}

/** Tells one value of one leaf from all others, even if it is an instance of a class. */
export function basisOf(leaf: Leaf, value: unknown): string {
  return `${leaf.key}=${textOf(leaf, value)}`
}

/** An editor listens only while it holds an edit, so an idle control costs other writes nothing. */
export function createEditor(
  getDestination: () => Destination,
  render: (typed: Typed | undefined) => void,
): Editor {
  let typed: Typed | undefined
  let unwatch: (() => void) | undefined

  function disconnect(): void {
    unwatch?.()
    unwatch = undefined
  }

  function hold(next?: Typed): void {
    disconnect()
    if (!equal(typed, next)) {
      typed = next
      render(next)
    }
    unwatch = typed && getDestination().watch(typed, { onSet: forget, onChange, onLanding })
  }

  function forget(): void {
    hold()
  }

  function currentBasis(): string {
    const { leaf, read } = getDestination()
    return basisOf(leaf, read())
  }

  function enter(entry: Entry): void {
    // This write is no news to its own control.
    disconnect()
    const { text, value } = entry
    const onRefusal = (issue: QueryIssue): void => {
      if (typed?.entry === entry) hold({ ...typed, issue })
    }
    const issue = entry.issue ?? getDestination().write(value, onRefusal)
    hold(text === undefined && !issue ? undefined : { entry, text, issue, basis: currentBasis() })
  }

  function onChange(): void {
    if (typed?.text === undefined || typed.basis !== currentBasis()) forget()
    else if (isWaiting(typed)) enter(typed.entry)
  }

  /** Valid text is a write, which the store lays over the navigation. Refused text has only us. */
  function onLanding(): void {
    if (typed?.issue && typed.text !== undefined) enter(typed.entry)
    else onChange()
  }

  return {
    get typed() {
      return typed
    },
    enter,
    forget,
    connect() {
      hold(typed?.basis === currentBasis() ? typed : undefined)
      return disconnect
    },
  }
}

/** Whether text is good in itself, so that a change to another field may let it through. */
export function isWaiting({ text, issue, entry }: Typed): boolean {
  return text !== undefined && issue !== undefined && !entry.issue
}
