import type { HistoryAnswer, HistoryWrite } from '@querent/core'

/** The write options that are the same under every router. */
export interface EntryEffects {
  /** Scrolls, sets the title and reloads, once a write has landed. */
  apply(options: HistoryWrite): HistoryAnswer
  /** Gives the title back to the router. */
  release(): void
}

/** Effects that hold no title yet. */
export function createEntryEffects(): EntryEffects {
  let held: { original: string; release(): void } | undefined
  return {
    apply({ scroll, title, reload }) {
      if (scroll) window.scrollTo(0, 0)
      if (title !== undefined) {
        const original = held?.original ?? document.title
        held?.release()
        held = { original, release: holdTitle(title, original) }
      }
      if (!reload) return
      window.location.reload()
      return 'unloading'
    },
    release() {
      held?.release()
      held = undefined
    },
  }
}

/**
 * Sets the document's title. A router that manages the head puts the old one back whenever it
 * renders, so that is undone until the returned function is called. Any other title is let through.
 */
function holdTitle(title: string, routerTitle: string): () => void {
  const observer = new MutationObserver(() => {
    if (document.title === routerTitle) document.title = title
    // Our own change is no reason to look again.
    observer.takeRecords()
  })
  document.title = title
  observer.observe(document.head, { childList: true, subtree: true, characterData: true })
  return () => observer.disconnect()
}
