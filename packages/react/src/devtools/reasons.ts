import type { WriteResult } from '@querent/core'
import type { CancelReason, PendingWrite } from '@querent/core/internal'

const WHY_CANCELLED: Record<CancelReason, string> = {
  navigated: 'A link, a push or a redirect came after it, or led to another page.',
  traversed: 'Back or Forward came after it.',
  overwritten: 'Other code changed one of its keys.',
  refused: 'The router refused it, as it does for a blocker.',
  vetoed: 'Middleware did not call next().',
  left: 'Its setter belongs to a page that has been left.',
  destroyed: 'Its provider or store is gone.',
}

/** Why a write did not land, in a sentence. */
export function whyEnded(result: WriteResult, reason?: CancelReason): string | undefined {
  if (reason) return WHY_CANCELLED[reason]
  if (result.status === 'unchanged') return 'The URL said that already.'
  if (result.status === 'failed') return String(result.error)
  return result.issues?.map(({ message }) => message).join('\n')
}

/** What a write is waiting for, in a sentence. */
export function whyPending({ state }: PendingWrite): string {
  if (state === 'held') return 'Waiting for its debounce or throttle.'
  if (state === 'sent') return 'Sent, and the URL does not show it yet.'
  return "Waiting for a busy router, or for the browser's rate limit."
}
