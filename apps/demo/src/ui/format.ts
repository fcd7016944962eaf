/** `1234` as `1,234`. */
export function formatCount(count: number): string {
  return count.toLocaleString('en-US')
}

/** `1234` as `$1,234`. */
export function formatPrice(dollars: number): string {
  return `$${formatCount(dollars)}`
}

/** `1` as `1 product`, and `2` as `2 products`. */
export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** `lamps` as `Lamps`. */
export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1)
}
