import { accepts, readBack } from './entries'
import type { Shape } from './shape'

/**
 * Text in a format, such as an address or an instant. A `+` that nobody escaped arrives as a space,
 * and is put back if the format allows nothing else. In a list, text that it refuses is split at commas.
 */
export function formattedText(strict: Shape): Shape {
  return {
    ...strict,
    commaFree: true,
    read([{ key, text }], faults) {
      const mended = text.replaceAll(' ', '+')
      const lostPlus =
        mended !== text &&
        accepts(strict, mended) &&
        !accepts(strict, text) &&
        !accepts(strict, text.trim())
      return strict.read([{ key, text: lostPlus ? mended : text }], faults)
    },
    write(value, key, faults) {
      const pairs = strict.write(value, key, faults)
      // Reading would mend or split it, and so give another value.
      if (/[ ,]/.test(pairs[0]?.text ?? '')) readBack(strict, pairs, key, faults)
      return pairs
    },
  }
}
