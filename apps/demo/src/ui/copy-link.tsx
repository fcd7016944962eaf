import { useQueryStore } from '@querent/react'
import { Check, Link2 } from 'lucide-react'
import { type ReactElement, useEffect, useState } from 'react'

const LABELS = { idle: 'Copy link', copied: 'Copied', failed: 'Cannot copy' }

/** Copies the address of what is on screen. */
export function CopyLink(): ReactElement {
  const store = useQueryStore()
  const [status, setStatus] = useState<keyof typeof LABELS>('idle')

  useEffect(() => {
    if (status === 'idle') return
    const timer = setTimeout(() => setStatus('idle'), 2000)
    return () => clearTimeout(timer)
  }, [status])

  async function copy(): Promise<void> {
    // A search that was typed a moment ago may still be waiting out its debounce.
    await store.flush()
    try {
      await navigator.clipboard.writeText(location.href)
      setStatus('copied')
    } catch {
      setStatus('failed')
    }
  }

  return (
    <button type="button" className="button copy-link" onClick={copy}>
      {status === 'copied' ? <Check /> : <Link2 />}
      <span aria-live="polite">{LABELS[status]}</span>
    </button>
  )
}
