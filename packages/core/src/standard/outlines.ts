// Outlines that the readers of several libraries build alike.
import type { Check, Verdict } from '../codec/check'
import type { Conversion } from '../codec/converted'
import { mapValues, type ObjectOutline, type Outline } from '../schema/outline'
import { allRules } from '../schema/outline-object'

/** An object whose members are read by `outlineOf`. */
export function objectOf<Part>(
  parts: Readonly<Record<string, Part>>,
  outlineOf: (part: Part, name: string) => Outline,
  mindsExtras = false,
): ObjectOutline {
  return {
    kind: 'object',
    members: () => mapValues(parts, outlineOf),
    ...(mindsExtras && { mindsExtras }),
  }
}

/**
 * `inner` with a default, given as a value or as a function that makes one. These libraries take a
 * default as input, so the state holds what `check` makes of it.
 */
export function defaulted(inner: Outline, input: unknown, check: Check): Outline {
  const given = (): unknown => (typeof input === 'function' ? input() : input)
  if (given() === undefined) return { kind: 'optional', inner }
  return { kind: 'wrapper', inner, given, absent: () => check(given()) }
}

/** `inner` with a refinement. On an object it is a rule, which resets the member that it names. */
export function refined(inner: Outline, check: Check): Outline {
  return inner.kind === 'object'
    ? { ...inner, check: allRules(inner.check, check) }
    : checked(inner, check)
}

/** `inner` with a check that refuses all of it or nothing. */
export function checked(inner: Outline, check: Check): Outline {
  return { kind: 'wrapper', inner, check, ...defaultThrough(inner, check) }
}

/** `inner` with a conversion after it. */
export function converted(inner: Outline, conversion: Conversion): Outline {
  return { kind: 'converted', inner, ...conversion, ...defaultThrough(inner, conversion.forward) }
}

/** A step after a schema that has a default runs on that default too. */
function defaultThrough(inner: Outline, step: Check): Pick<Outline, 'absent' | 'given'> {
  const { absent, given } = inner
  if (!absent) return inner.kind === 'nullable' ? defaultThrough(inner.inner, step) : {}
  return {
    given,
    absent(): Verdict {
      const verdict = absent()
      return verdict.error ? verdict : step(verdict.data)
    },
  }
}

/** The names of a string's formats. Its other constraints leave it free text. */
export function formatsOf(constraints: readonly string[]): string {
  return constraints.filter((name) => FORMAT.test(name)).join()
}

const FORMAT =
  /^(?:iso_|rfc_)?(?:date|time|duration|email|ur[il]|[ug]uid|ulid|cuid|nanoid|ip|cidr|base64|jwt|emoji|regex|pattern|digits|decimal|hex|octal|mac|slug|hash|bic|imei|credit_card|int|safe_int)/
