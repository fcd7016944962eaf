import {
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  useId,
  useRef,
  useState,
} from 'react'
import { isolated, SURFACE } from './styles'

const CORNER: CSSProperties = { position: 'fixed', right: 12, zIndex: 2_147_483_647 }

const BUTTON: CSSProperties = {
  bottom: 12,
  padding: '8px 14px',
  border: '1px solid var(--muted)',
  borderRadius: 18,
  cursor: 'pointer',
}

const SHEET: CSSProperties = {
  bottom: 56,
  width: 'min(400px, 100vw - 24px)',
  height: 'min(640px, 100dvh - 68px)',
  overflow: 'hidden',
  borderRadius: 14,
  boxShadow: '0 8px 32px #0006',
}

interface DrawerProps {
  defaultOpen?: boolean
  children: ReactNode
}

/** A button in the corner that shows and hides its children. Escape hides them too. */
export function Drawer({ defaultOpen = false, children }: DrawerProps): ReactElement {
  const [isOpen, setOpen] = useState(defaultOpen)
  const button = useRef<HTMLButtonElement>(null)
  const id = useId()
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of what it holds
    <div
      style={{ display: 'contents' }}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !isOpen) return
        event.stopPropagation()
        setOpen(false)
        button.current?.focus()
      }}
    >
      <button
        ref={button}
        type="button"
        style={isolated(SURFACE, CORNER, BUTTON)}
        aria-label="Querent devtools"
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={() => setOpen(!isOpen)}
      >
        Querent
      </button>
      <div id={id} style={{ ...CORNER, ...SHEET }} hidden={!isOpen}>
        {isOpen && children}
      </div>
    </div>
  )
}
