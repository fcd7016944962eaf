import { X } from 'lucide-react'
import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react'
import './modal.css'

interface ModalProps {
  label: string
  className: string
  /** Called for Escape, the close button and a click outside. The owner then unmounts the modal. */
  onDismiss(): void
  children: ReactNode
}

/** A native dialog that is open for as long as it is mounted. */
export function Modal({ label, className, onDismiss, children }: ModalProps): ReactElement {
  const ref = useRef<HTMLDialogElement>(null)

  // Closing it while it is still in the document gives the focus back to what opened it.
  useLayoutEffect(() => {
    const dialog = ref.current
    dialog?.showModal()
    return () => dialog?.close()
  }, [])

  return (
    <dialog
      ref={ref}
      className={`modal ${className}`}
      aria-label={label}
      closedby="any"
      onCancel={onDismiss}
    >
      <button type="button" className="icon-button close" aria-label="Close" onClick={onDismiss}>
        <X />
      </button>
      {children}
    </dialog>
  )
}
