// Random schemas of any library, with inputs that they may accept or refuse.
//
// A case has a `schema`, a `name` for reports, and `sample()`, which gives an input. Its `twin` is a
// zod schema of the same input with no check, default or conversion, which can write the link of any
// sample. A case that `converts` may have outputs that are no inputs, and one that is `oneWay` may
// have outputs that no text leads to. One that `transforms` has a step that its validator cannot run
// backwards. One that `mayLack` takes a missing value.
import { isDeepStrictEqual } from 'node:util'
import * as z from 'zod'

const AWKWARD = [
  ...'ab1 ,.~%&=+?#/[]@$\\"\né😀',
  ...['null', 'true', '42', '%2C', '%2E', '[]', 'amp;', 'Infinity'],
]
const NAMES = ['a', 'b', 'c', '0', 'x.y', '$Date', 'é ']

/** Choices that follow from a seed. */
export function dice(seed) {
  let state = seed
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  const pick = (options) => options[below(options.length)]
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make)
  return { below, pick, some, text: () => some(0, 3, () => pick(AWKWARD)).join('') }
}

/** Data as a link can tell it: an `undefined` key or last item is not there, and nothing has identity. */
export function tidy(value) {
  if (value instanceof Set) {
    const items = tidy([...value])
    return new Set(
      items.filter((item, at) => items.findIndex((each) => isDeepStrictEqual(each, item)) === at),
    )
  }
  if (value instanceof Map) return new Map(tidy([...value]))
  if (Array.isArray(value)) {
    return value.slice(0, value.findLastIndex((item) => item !== undefined) + 1).map(tidy)
  }
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value
  const entries = Object.entries(value).filter(([, part]) => part !== undefined)
  return Object.fromEntries(entries.map(([name, part]) => [name, tidy(part)]))
}

/** What changes about a case in `json()`, which leaves running it backwards to its validator. */
export function asJson({ oneWay, transforms, converts }) {
  return {
    twin: undefined,
    mayLack: false,
    isLeaf: false,
    oneWay: oneWay || (transforms && converts),
  }
}

/** The makers of cases for one library. `settle` may replace a case whose schema is refused. */
export function generator(library, random, settle = (made) => made) {
  const { below, pick, some } = random

  /** A case made of others. It has a twin only if they all do. */
  const combine = (name, parts, build, twin, rest) =>
    settle({
      name: `${name}(${parts.map((part) => part.name).join(', ')})`,
      schema: build(...parts.map((part) => part.schema)),
      twin: parts.every((part) => part.twin)
        ? twin?.(...parts.map((part) => part.twin))
        : undefined,
      converts: parts.some((part) => part.converts),
      oneWay: parts.some((part) => part.oneWay),
      transforms: parts.some((part) => part.transforms),
      catches: parts.some((part) => part.catches),
      refines: parts.some((part) => part.refines),
      ...rest,
    })

  function leaf(name = pick(Object.keys(library.leaves))) {
    const { good, bad = [], ...rest } = library.leaves[name]
    const sample = () => {
      if (bad.length && !below(8)) return pick(bad)
      return good ? pick(good) : random.text()
    }
    return settle({ name, sample, isLeaf: true, ...rest })
  }

  /** Under a default of the whole, a missing leaf has its part of that, so none is left out. */
  const slot = (part, hasBase) =>
    part.mayLack && !hasBase && !below(3) ? undefined : part.sample(hasBase)

  function object(depth, { kind = pick(library.objects), tag, names = namesOf(NAMES) } = {}) {
    const parts = names.map(() => asMember(any(depth)))
    if (tag) {
      names = [...names, tag.name]
      parts.push({
        name: tag.value,
        schema: tag.schema,
        twin: z.literal(tag.value),
        sample: () => tag.value,
      })
    }
    const byName = (values) => Object.fromEntries(names.map((name, at) => [name, values[at]]))
    const optional = (twins) =>
      twins.map((twin, at) => (names[at] === tag?.name ? twin : twin.optional()))
    return combine(
      `${kind}<${names}>`,
      parts,
      (...schemas) => library[kind](byName(schemas)),
      (...twins) => z.object(byName(optional(twins))),
      { sample: (hasBase) => withoutGaps(byName(parts.map((part) => slot(part, hasBase)))) },
    )
  }

  /** For a library that makes a member optional, or gives it a default, only inside its object. */
  function asMember(part) {
    if (!library.member || below(2)) return part
    const input = below(2) ? accepted(part)?.input : undefined
    const sample = input === undefined ? part.sample : () => part.sample(true)
    const name = `member(${part.name})`
    return { ...part, name, schema: library.member(part.schema, input), sample, mayLack: true }
  }

  const namesOf = (names) => [...new Set(some(1, 3, () => pick(names)))]
  const withoutGaps = (values) =>
    Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined))

  function variant(depth, value, name = 'kind') {
    const schema = pick(library.tags)(value)
    const bare = object(depth, { kind: 'object', tag: { name, value, schema } })
    return below(3) ? bare : wrappers[pick(library.aroundVariant)](bare)
  }

  const containers = {
    array(depth) {
      const item = any(depth)
      return combine('array', [item], library.array, z.array, {
        sample: () => some(0, 3, () => item.sample()),
      })
    },
    set(depth) {
      const item = any(depth)
      return combine('set', [item], library.set, z.set, {
        sample: () => new Set(some(0, 3, () => item.sample())),
      })
    },
    tuple(depth) {
      const items = some(1, 3, () => any(depth))
      const twin = (...twins) => z.tuple(twins.map((each) => each.optional()))
      const sample = () => items.map((item) => slot(item))
      return combine('tuple', items, (...schemas) => library.tuple(schemas), twin, { sample })
    },
    rest(depth) {
      const [first, more] = [any(depth), any(depth)]
      const sample = () => [first.sample(), ...some(0, 2, () => more.sample())]
      return combine('rest', [first, more], library.rest, (a, b) => z.tuple([a], b), { sample })
    },
    record(depth) {
      const value = any(depth)
      const sample = () => Object.fromEntries(some(0, 3, () => [random.text(), value.sample()]))
      return combine('record', [value], library.record, (twin) => z.record(z.string(), twin), {
        sample,
      })
    },
    enumRecord(depth) {
      const value = any(depth)
      const sample = () => ({ x: value.sample(), y: value.sample() })
      return combine(
        'enumRecord',
        [value],
        library.enumRecord,
        (twin) => z.record(z.string(), twin),
        { sample },
      )
    },
    catchall(depth) {
      const value = any(depth)
      const sample = () =>
        Object.fromEntries([
          ['x', value.sample()],
          ...some(0, 2, () => [pick(NAMES), value.sample()]),
        ])
      return combine('catchall', [value], library.catchall, (twin) => z.record(z.string(), twin), {
        sample,
      })
    },
    object,
    and(depth) {
      const sides = [
        ['a', 'b'],
        ['c', '0'],
      ].map((names) => object(depth, { kind: 'object', names: namesOf(names) }))
      const sample = (hasBase) => ({ ...sides[0].sample(hasBase), ...sides[1].sample(hasBase) })
      return combine('and', sides, library.and, (a, b) => a.extend(b.shape), { sample })
    },
    variants(depth) {
      const options = ['x', 'y'].map((value) => variant(depth, value))
      const twin = (...twins) => z.discriminatedUnion('kind', twins)
      return combine('variants', options, (...schemas) => library.variants(schemas), twin, {
        sample: () => pick(options).sample(),
      })
    },
    union(depth) {
      const options = some(1, 2, () => leaf(pick(library.options)))
      options.splice(
        below(3),
        0,
        below(2)
          ? leaf(pick(library.options))
          : containers[pick(library.containers)](Math.max(depth - 1, 0)),
      )
      const kind = pick(library.unions)
      // What an option refuses it does not claim, so a twin with no checks would write another link.
      const isPlain = options.every(
        (option) =>
          option.isLeaf && option.twin && !option.converts && !library.leaves[option.name].bad,
      )
      return combine(
        kind,
        options,
        (...schemas) => library[kind](schemas),
        isPlain ? (...twins) => z.union(twins) : undefined,
        {
          sample: () => pick(options).sample(),
          // The text of a transform's output may be one that another option takes.
          oneWay: options.some((option) => option.oneWay || (option.transforms && option.converts)),
        },
      )
    },
  }

  /** An input that a case accepts, with its output. */
  function accepted(inner) {
    for (let tries = 0; tries < 20; tries++) {
      const input = inner.sample(true)
      const { success, data } = library.parse(inner.schema, input)
      if (success && data !== undefined) return { input, output: data }
    }
  }

  /** A case around another, which has its samples and its twin unless `rest` says otherwise. */
  const around = (name, inner, build, rest) =>
    combine(name, [inner], build, (twin) => twin, {
      sample: inner.sample,
      mayLack: inner.mayLack,
      ...rest,
    })

  /** A wrapper that needs one of the inner case's own values. */
  const withValue = (name, rest) => (inner) => {
    const value = accepted(inner)
    if (!value) return inner
    const build = (schema) =>
      library[name](schema, value, inner.isLeaf && (accepted(inner) ?? value))
    return around(name, inner, build, rest(inner, value))
  }
  const defaulting = (inner) => ({ mayLack: true, sample: () => inner.sample(true) })
  const plain = (name, rest) => (inner) => around(name, inner, library[name], rest)

  const wrappers = {
    optional: plain('optional', { mayLack: true }),
    exactOptional: plain('exactOptional', { mayLack: false }),
    nonoptional: plain('nonoptional', { mayLack: false }),
    readonly: plain('readonly'),
    pipe: plain('pipe', { mayLack: false }),
    // It must give back exactly what it is given, and a link leaves out defaults and last gaps.
    preprocess: (inner) =>
      around('preprocess', inner, library.preprocess, {
        transforms: true,
        mayLack: false,
        oneWay: inner.oneWay || (inner.converts && !inner.isLeaf) || inner.name.includes('tuple'),
      }),
    box: plain('box', { converts: true, mayLack: false }),
    transform: plain('transform', {
      converts: true,
      oneWay: true,
      transforms: true,
      mayLack: false,
    }),
    lazy: plain('lazy', { mayLack: false }),
    json: (inner) => around('json', inner, library.json, asJson(inner)),
    nullable: (inner) =>
      combine('nullable', [inner], library.nullable, (twin) => twin.nullable(), {
        sample: (hasBase) => (below(4) ? inner.sample(hasBase) : null),
        mayLack:
          inner.mayLack &&
          library.parse(library.object({ a: library.nullable(inner.schema) }), {}).success,
      }),
    default: withValue('default', defaulting),
    madeDefault: withValue('madeDefault', defaulting),
    prefault: withValue('prefault', defaulting),
    catch: withValue('catch', (inner) => ({ ...defaulting(inner), mayLack: false, catches: true })),
    refine: (inner) => {
      const banned = tidy(accepted(inner)?.output)
      const isAllowed = (value) => value === undefined || !isDeepStrictEqual(tidy(value), banned)
      return around('refine', inner, (schema) => library.refine(schema, isAllowed), {
        refines: true,
      })
    },
    overwrite: (inner) => {
      const [from, to] = [accepted(inner)?.output, accepted(inner)?.output]
      if (from === undefined || to === undefined) return inner
      const change = (value) => (isDeepStrictEqual(tidy(value), tidy(from)) ? to : value)
      return around('overwrite', inner, (schema) => library.overwrite(schema, change), {
        refines: true,
      })
    },
  }

  function any(depth) {
    let made = depth && below(2) ? containers[pick(library.containers)](depth - 1) : leaf()
    for (let count = below(3); count > 0; count--) made = wrappers[pick(library.wrappers)](made)
    return made
  }

  /** An object under the wrappers that a whole definition may have. */
  function root() {
    let made = below(4) || !library.and ? object(1, { kind: 'object' }) : containers.and(1)
    for (let count = below(3); count > 0; count--) made = wrappers[pick(library.aroundRoot)](made)
    return made
  }

  return { field: () => any(2), root, leaf }
}
