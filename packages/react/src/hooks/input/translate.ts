import { equal } from '@querent/core/internal'
import { type Report, valuesNamed } from './control'
import {
  isBoolean,
  itemOf,
  type Leaf,
  readRepeated,
  readText,
  textOf,
  unreadable,
  type Verdict,
} from './leaf'

/** What a control shows. A multiple select has a text for each chosen option. */
export type Text = string | readonly string[]

/** One edit: what it means, and the text that it was made with. A click on a box has none. */
export interface Entry extends Verdict {
  readonly text?: Text
}

/** The value of a radio button, or the item of a checkbox in a group. */
export type Choice = { readonly value: unknown } | undefined

const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(:\d\d)(\.\d+)?Z$/

/** The props that show `value` in a control. `type` is the element's, if it is known. */
export function toProps(
  leaf: Leaf,
  choice: Choice,
  value: unknown,
  type?: string,
): { value?: Text; checked?: boolean } {
  const item = itemOf(leaf)
  if (choice) {
    const chosen = item ? itemsIn(value) : [value]
    const checked = (chosen.length ? chosen : [undefined]).some((each) =>
      isSame(item ?? leaf, each, choice.value),
    )
    return { checked, value: textOf(item ?? leaf, choice.value) }
  }
  if (item && !leaf.shape.isPickedWhole) {
    const texts = itemsIn(value).map((each) => textOf(item, each))
    // A text input turns the list into a string, which must have the link's separator if there is one.
    return { value: Object.defineProperty(texts, 'toString', { value: () => textOf(leaf, value) }) }
  }
  return isBoolean(leaf) && type !== 'select-one'
    ? { checked: value === true }
    : { value: displayText(leaf, value, type) }
}

/** What a control's report means for its leaf, whose value is `current`. */
export function toEntry(leaf: Leaf, choice: Choice, report: Report, current: unknown): Entry {
  const { type, isUnreadable } = report
  // With no choice of its own, the hook is bound to a group, which hears each of its buttons.
  const value = type === 'radio' && !choice ? report.option : report.value
  const item = itemOf(leaf)
  if (choice && item && type === 'radio') {
    return { value: choice.value === undefined ? undefined : listOf(leaf, [choice.value]) }
  }
  if (choice && item) return { value: toggled(leaf, item, current, choice.value, value !== false) }
  if (choice) return { value: value === false ? undefined : choice.value }
  // An unticked box asks for no filter, unless the box is ticked by default.
  if (value === false && isBoolean(leaf)) return { value: leaf.fallback ? false : undefined }
  if (isUnreadable) return { text: '', issue: unreadable(leaf) }
  if (typeof value === 'string') return { text: value, ...readTyped(leaf, value, type) }
  if (item && Array.isArray(value)) {
    const read = value.map(
      (each): Verdict => (typeof each === 'string' ? readText(item, each) : { value: each }),
    )
    const items = read.map((each) => each.value)
    const verdict = read.find(({ issue }) => issue) ?? { value: listOf(leaf, items) }
    return { text: value.map(String), ...verdict }
  }
  // Some libraries give NaN for an empty number field.
  if (Number.isNaN(value) || value === null || value === undefined) return { text: '' }
  return typeof value === 'boolean' ? { value } : { text: displayText(leaf, value), value }
}

/** Whether the props for a value depend on the type of its control. */
export function dependsOnType(leaf: Leaf, value: unknown): boolean {
  return isBoolean(leaf) || value instanceof Date || DATE_AND_TIME.test(textOf(leaf, value))
}

function readTyped(leaf: Leaf, text: string, type?: string): Verdict {
  // A choice is one item, whatever it holds, and a library's bare value may be a choice.
  const isFreeText = /^(?:text|search|email)/.test(type ?? '')
  const verdict = (isFreeText && readRepeated(leaf, text)) || readText(leaf, text)
  if (!verdict.issue || type !== 'datetime-local') return verdict
  // An ISO string needs the seconds and the zone that this control leaves out.
  const inFull = readText(leaf, new Date(`${text}Z`).toJSON() ?? text)
  return inFull.issue ? verdict : inFull
}

/** The link's text, but for an instant, which date inputs take only in their own short forms. */
function displayText(leaf: Leaf, value: unknown, type?: string): string {
  const text = textOf(leaf, value)
  const isDateInput = type === 'date' || type === 'datetime-local'
  const isDate = value instanceof Date && leaf.shape.type === 'date'
  if (!isDateInput && !isDate) return text
  const instant = isDate && /^-?[\d.]+$/.test(text) ? value.toJSON() : text
  const [, day, minute, second, fraction = ''] = DATE_AND_TIME.exec(instant) ?? []
  if (!day) return text
  const time = `${minute}${second}${fraction}`.replace(/(:00)?(\.0+)?$/, '')
  const isDayAlone = type === 'date' || (type !== 'datetime-local' && time === '00:00')
  return isDayAlone ? day : `${day}T${time}`
}

/** The list with or without one item, in the order of the page, so that one choice has one link. */
function toggled(leaf: Leaf, item: Leaf, list: unknown, value: unknown, isOn: boolean): unknown {
  const items = itemsIn(list).filter((each) => !isSame(item, each, value))
  if (!isOn) return listOf(leaf, items)
  const order = valuesNamed(leaf.key)
  const placeOf = (each: unknown): number => order.indexOf(textOf(item, each))
  const next = placeOf(value) < 0 ? -1 : items.findIndex((each) => placeOf(each) > placeOf(value))
  items.splice(next < 0 ? items.length : next, 0, value)
  return listOf(leaf, items)
}

/** Choosing nothing resets the list, unless that would choose its default items again. */
function listOf({ shape, fallback }: Leaf, items: unknown[]): unknown {
  if (!items.length && !itemsIn(fallback).length) return undefined
  return shape.type === 'set' ? new Set(items) : items
}

function itemsIn(list: unknown): unknown[] {
  return Array.isArray(list) || list instanceof Set ? [...list] : []
}

/** Instances of a class can only be compared by their text. */
function isSame(leaf: Leaf, a: unknown, b: unknown): boolean {
  return equal(a, b, () => textOf(leaf, a) === textOf(leaf, b))
}
