import { Query, type QueryInput } from '../query/query'
import { QueryError } from '../wire/error'
import {
  decodePart,
  encodePart,
  encodeSegment,
  escapeFragment,
  escapePath,
  escapeSearch,
} from './escape'
import {
  checkHostname,
  checkPort,
  checkProtocol,
  cutHost,
  fromParts,
  isOpaque,
  type Parts,
  toParts,
} from './parts'

/** The parts to change in a {@link Url}. `null` clears a part, and `undefined` leaves it alone. */
export interface UrlChanges {
  /** With or without its `:`. */
  readonly protocol?: string | null | undefined
  /** Plain text. */
  readonly username?: string | null | undefined
  /** Plain text. */
  readonly password?: string | null | undefined
  /** Hostname and port together. Clearing it leaves a relative URL. */
  readonly host?: string | null | undefined
  readonly hostname?: string | null | undefined
  readonly port?: string | number | null | undefined
  /** A path as a URL spells it: slashes, `..` and escapes keep their meaning. */
  readonly pathname?: string | null | undefined
  /** The whole path as plain texts, each exactly one segment whatever it holds. */
  readonly segments?: readonly (string | number)[] | null | undefined
  /** The whole query, or a function that changes the present one. */
  readonly query?: ((query: Query) => QueryInput) | Record<string, unknown> | QueryInput
  /** With or without its `#`. */
  readonly hash?: string | null | undefined
}

/**
 * An absolute or relative URL as an immutable value. Parts that are not changed keep their bytes.
 * An absent part reads as `''`.
 *
 * @example
 * Url.from('https://api.test/v1#top').append('users', 'a/b').with({ query: { page: 2 } }).toString()
 * // 'https://api.test/v1/users/a%2Fb?page=2#top'
 */
export class Url {
  private constructor(private readonly parts: Parts) {
    Object.freeze(this)
  }

  /** Reads an absolute or a relative URL. No text makes it throw. */
  static from(url: string | URL | Url = ''): Url {
    if (url instanceof Url) return url
    if (typeof url === 'string' || url instanceof URL) return new Url(toParts(`${url}`))
    throw new QueryError('invalid-text', `Expected a URL or its text, and got ${typeof url}`)
  }

  /** With its `:`, in lower case. */
  get protocol(): string {
    return this.parts.protocol
  }

  /** Decoded. */
  get username(): string {
    return decodePart(this.parts.username)
  }

  /** Decoded. */
  get password(): string {
    return decodePart(this.parts.password)
  }

  /** The hostname, with the port if there is one. */
  get host(): string {
    return this.hostname && this.hostname + (this.port && `:${this.port}`)
  }

  get hostname(): string {
    return this.parts.hostname
  }

  get port(): string {
    return this.parts.port
  }

  /** As the URL spells it. */
  get pathname(): string {
    return this.parts.pathname
  }

  /** The segments of the path that are not empty, decoded: `/a/b%2fc/` has `a` and `b/c`. */
  get segments(): string[] {
    return isOpaque(this.parts) ? [] : this.pathname.split('/').filter(Boolean).map(decodePart)
  }

  get query(): Query {
    return Query.from(`?${this.parts.search}`)
  }

  /** As the URL spells it, with its `#`. */
  get hash(): string {
    return this.parts.hash
  }

  /** A URL with other parts. Throws a `QueryError` for a value that is not such a part. */
  with(changes: UrlChanges): Url {
    const { host, query, segments } = changes
    const parts = host === undefined ? this.parts : withHost(this.parts, host)
    const next: Parts = {
      protocol: change(parts.protocol, changes.protocol, checkProtocol),
      hasAuthority: parts.hasAuthority,
      username: change(parts.username, changes.username, encodePart),
      password: change(parts.password, changes.password, encodePart),
      hostname: change(parts.hostname, changes.hostname, checkHostname),
      port: change(parts.port, changes.port, checkPort),
      pathname: change(parts.pathname, changes.pathname, escapePath),
      search: change(parts.search, query, (given) =>
        escapeSearch(`${Query.from(typeof given === 'function' ? given(this.query) : given)}`),
      ),
      hash: change(
        parts.hash,
        changes.hash,
        (hash) => `#${escapeFragment(hash.replace(/^#/, ''))}`,
      ),
    }
    if (segments === undefined) return new Url(next)
    if (segments === null) return new Url({ ...next, pathname: '' })
    const isRootless = !next.hostname && /^[^/\\]/.test(next.pathname)
    return new Url(withSegments(next, isRootless ? '' : '/', segments))
  }

  /** A URL with more segments at the end of its path. Each is plain text, as in `segments`. */
  append(...segments: readonly (string | number)[]): Url {
    if (segments.length === 0) return this
    const { pathname } = this
    return new Url(withSegments(this.parts, pathname.replace(/\/?$/, '/'), segments))
  }

  toString(): string {
    return fromParts(this.parts)
  }

  /** The URL's text, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString()
  }
}

function change<Given>(
  present: string,
  given: Given | null | undefined,
  spell: (given: Given) => string,
): string {
  if (given === undefined) return present
  return given === null || given === '' ? '' : spell(given)
}

function withHost(parts: Parts, host: string | null): Parts {
  if (!host) return { ...parts, hostname: '', port: '' }
  const [hostname, port] = cutHost(host)
  return { ...parts, hostname: checkHostname(hostname), port: port && checkPort(port) }
}

function withSegments(parts: Parts, start: string, segments: readonly (string | number)[]): Parts {
  if (isOpaque(parts)) {
    throw new QueryError('invalid-value', `A ${parts.protocol} URL has no segments: set pathname`)
  }
  return { ...parts, pathname: start + segments.map(encodeSegment).join('/') }
}
