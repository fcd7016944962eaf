import type { Pair } from '../wire/pairs'
import { readBack } from './entries'
import { isSameData } from './equality'
import { fail, refuse } from './faults'
import type { Fault, Shape } from './shape'
import { blankIsAbsent } from './single'

/**
 * The shape of a union of scalars. Text goes first to the options that are not strings, if it is
 * exactly what they would write. Each leading `~` skips one of them: `42` is a number, `~42` text.
 */
export function unionShape(options: readonly Shape[]): Shape {
  const strings = options.filter((option) => option.type === 'string')
  const others = options.filter((option) => option.type !== 'string')

  const claimants = (text: string): Shape[] =>
    others.filter((option) => {
      const value = option.read([{ key: '', text }], [])
      return value !== undefined && option.write(value, '', [])[0]?.text === text
    })

  const union = blankIsAbsent({
    type: 'union',
    required: options.every((option) => option.required),
    commaFree: options.every((option) => option.commaFree),
    read([{ key, text }], faults) {
      const bare = withoutTildes(text)
      const claims = claimants(bare)
      const claimant = claims[text.length - bare.length]
      if (claimant) return claimant.read([{ key, text: bare }], faults)
      const refusals: Fault[] = []
      for (const option of [...strings, ...others]) {
        const value = option.read([{ key, text: text.slice(claims.length) }], refusals)
        if (value !== undefined) return value
      }
      return fail(faults, 'invalid-text', { key, text }, reasonsOf(refusals))
    },
    write(value, key, faults): Pair[] {
      const refusals: Fault[] = []
      for (const option of [...others, ...strings]) {
        const known = refusals.length
        const pairs = option.write(value, key, refusals)
        const meant = readBack(option, pairs, key, refusals)
        if (meant === undefined || refusals.length > known) continue
        const [{ text }] = pairs as [Pair]
        const bare = withoutTildes(text)
        const claims = claimants(bare)
        const rank = bare === text ? claims.indexOf(option) : -1
        const marked = { key, text: '~'.repeat(rank < 0 ? claims.length : rank) + text }
        if (isSameData(union.read([marked], []), meant)) return [marked]
        refuse(refusals, key, value, 'another option would read its text', 'not-reversible')
      }
      const oneWay = refusals.find((fault) => fault.code === 'not-reversible')
      return refuse(faults, key, value, reasonsOf(refusals), oneWay?.code)
    },
  })
  return union
}

/** The reasons of several options, as one. */
export function reasonsOf(refusals: readonly Fault[]): string {
  return [...new Set(refusals.map((fault) => fault.reason))].join(', or ')
}

function withoutTildes(text: string): string {
  return text.replace(/^~+/, '')
}
