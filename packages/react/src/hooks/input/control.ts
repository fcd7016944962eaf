/** An element that takes input. Some members are missing from a `select` and a `textarea`. */
export type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'selectedOptions'>>

/** What a control has to say. `value` is a bare value, as component libraries give it. */
export interface Report {
  readonly value: unknown
  /** The `type` of the element, if it came from one. */
  readonly type?: string
  /** The value of a radio button, whose `value` here says only that it is checked. */
  readonly option?: unknown
  /** A number or date input holds what it cannot parse, and so gives empty text. */
  readonly isUnreadable?: boolean
}

/** The attribute that leads from a hook to its element, which leaves `ref` to the app. */
export const MARK = 'data-querent'

/** The element that a hook's props were spread on. A library may put the mark on a wrapper. */
export function findControl(name: string, id: string): Control | undefined {
  if (typeof document === 'undefined') return
  return [...document.getElementsByName(name)].find(
    (element) => element.closest(`[${MARK}]`)?.getAttribute(MARK) === id,
  ) as Control | undefined
}

/** The element that an event came from. Anything but an event has none. */
export function controlOf(event: unknown): Control | undefined {
  const { target } = Object(event) as { target?: unknown }
  return typeof target === 'object' && target && 'value' in target ? (target as Control) : undefined
}

/** What a control holds now. */
export function reportOf(control: Control): Report {
  const { type, value, checked, selectedOptions = [], validity } = control
  if (type === 'checkbox') return { type, value: checked }
  if (type === 'radio') return { type, value: checked, option: value }
  if (type === 'select-multiple') {
    return { type, value: [...selectedOptions].map((option) => option.value) }
  }
  return { type, value, isUnreadable: validity?.badInput }
}

/** What the user has put into a control of the server's HTML, if anything. */
export function earlyEditOf(control: Control | undefined): Report | undefined {
  // A radio button is unchecked by a click on another, and that one tells of it.
  if (!control || (control.type === 'radio' && !control.checked)) return
  // A browser corrects a value that does not suit the type, so the attribute alone does not tell.
  const pristine = control.cloneNode(true) as Control
  const form = document.createElement('form')
  pristine.removeAttribute('form')
  form.append(pristine)
  form.reset()
  const report = reportOf(control)
  return JSON.stringify(report) === JSON.stringify(reportOf(pristine)) ? undefined : report
}

/** The element that has the focus, if any has. */
export function focusedElement(): Element | undefined {
  const { activeElement, body } = globalThis.document ?? {}
  return (activeElement !== body && activeElement) || undefined
}

/** Whether a blur came from a switch to another window, after which the typing goes on. */
export function keepsFocus(control: Control | undefined): boolean {
  const page = control?.ownerDocument
  return page?.activeElement === control && page?.hasFocus() === false
}

/** Whether a key is the Enter that confirms a value, and neither a new line nor part of an IME's. */
export function isConfirmation(event: unknown): boolean {
  const { nativeEvent = event } = event as { nativeEvent?: unknown }
  const { key, isComposing, keyCode } = nativeEvent as KeyboardEvent
  // Safari ends the composition first, and only this code tells that the key was the IME's.
  const isIme = isComposing || keyCode === 229
  return key === 'Enter' && !isIme && controlOf(event)?.type !== 'textarea'
}

/** The values of the checkboxes of one name, in the order in which a form would send them. */
export function valuesNamed(name: string): string[] {
  const controls = typeof document === 'undefined' ? [] : document.getElementsByName(name)
  return [...controls].map((control) => (control as Control).value)
}
