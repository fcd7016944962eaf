/**
 * Warns if the text of the input event in progress does not stay in its control, which is what
 * happens when a plain setter refuses or respells it. For development only.
 */
export function warnIfTextIsLost(): void {
  const { type, target } = globalThis.event ?? {}
  const control = target as HTMLInputElement | null | undefined
  const isTyping = type === 'input' || type === 'change'
  if (!isTyping || !control || /^(checkbox|radio|range|select|undefined)/.test(`${control.type}`))
    return
  const typed = control.value
  // By then React has put the state back into the control.
  queueMicrotask(() => {
    if (control.value === typed) return
    console.warn(
      `[querent] ${JSON.stringify(typed)} was typed, but the input shows ${JSON.stringify(control.value)}, since a setter keeps only valid values in their own spelling. Bind the input with useQueryInput, which keeps what is typed.`,
    )
  })
}
