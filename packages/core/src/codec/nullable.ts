import { isDirect } from './entries'
import type { Shape } from './shape'

const NULL_TEXT = /^~*null$/

/** Adds `null`, written as `null`. A value whose own text is `~…~null` gets one more `~`. */
export function nullableShape(inner: Shape): Shape {
  return {
    ...inner,
    read(entries, faults, base) {
      const [first] = entries
      const isWholeValue = isDirect(first) && (!inner.child || entries.length === 1)
      if (!isWholeValue || !NULL_TEXT.test(first.text)) return inner.read(entries, faults, base)
      if (first.text === 'null') return null
      return inner.read([{ key: first.key, text: first.text.slice(1) }], faults, base)
    },
    write(value, key, faults, base) {
      if (value === null) return [{ key, text: 'null' }]
      const pairs = inner.write(value, key, faults, base)
      const [first] = pairs
      return pairs.length === 1 && first?.key === key && NULL_TEXT.test(first.text)
        ? [{ key, text: `~${first.text}` }]
        : pairs
    },
  }
}
