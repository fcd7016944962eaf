const NOT_TEXT = ['checkbox', 'radio', 'range', 'select-one', 'select-multiple', undefined]

/**
 * Warns if the text of the input event in progress does not stay in its control, which is what
 * happens when a plain setter refuses or respells it. For development only.
 */
export function warnIfTextIsLost(): void {
  const { type, target } = globalThis.event ?? {}
  const control = target as HTMLInputElement
  if ((type !== 'input' && type !== 'change') || NOT_TEXT.includes(control?.type)) return

  // A test may send its next event in the same tick.
  let isLatest = true
  const onNext = (): void => {
    isLatest = false
  }
  control.addEventListener(type, onNext)
  const typed = control.value
  // By then React has put the state back into the control.
  queueMicrotask(() => {
    control.removeEventListener(type, onNext)
    if (!isLatest || control.value === typed) return
    console.warn(
      `[querent] "${typed}" was typed, but the input shows "${control.value}": a setter keeps only valid values, in their own spelling. Bind the input with useQueryInput, which keeps what is typed.`,
    )
  })
}
