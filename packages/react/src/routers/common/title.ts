/**
 * Sets the document's title. A router that manages the head puts the old one back whenever it
 * renders, so that is undone until the returned function is called. Any other title is let through.
 */
export function holdTitle(title: string, routerTitle: string): () => void {
  const observer = new MutationObserver(() => {
    if (document.title === routerTitle) document.title = title
    // Our own change is no reason to look again.
    observer.takeRecords()
  })
  document.title = title
  observer.observe(document.head, { childList: true, subtree: true, characterData: true })
  return () => observer.disconnect()
}
