import { QueryError } from '../wire/error'
import { splitUrl } from '../wire/url'

/** A URL cut up, each part as the URL spells it. An absent part is `''`. */
export interface Parts {
  /** With its `:`. */
  readonly protocol: string
  /** Whether `//` stands before the host. It also does before the empty host of `file:///a`. */
  readonly hasAuthority: boolean
  readonly username: string
  readonly password: string
  readonly hostname: string
  readonly port: string
  readonly pathname: string
  /** Without its `?`. */
  readonly search: string
  /** With its `#`. */
  readonly hash: string
}

const PROTOCOL = /^[a-z][a-z\d+.-]*:/i
const WEB_PROTOCOL = /^(?:https?|wss?|ftp):$/
const HOSTNAME = /^(?:\[[\da-f:.]+\]|[^\s/\\?#@:%[\]]+)$/i

/** Cuts a URL where a browser would, and normalises nothing else. */
export function toParts(url: string): Parts {
  const { path, search, hash } = splitUrl(withoutIgnored(url))
  const protocol = PROTOCOL.exec(path)?.[0].toLowerCase() ?? ''
  const rest = path.slice(protocol.length)
  const [whole = '', authority = ''] = authorityPattern(protocol).exec(rest) ?? []
  const at = authority.lastIndexOf('@')
  const [username, password] = cutAt(authority.slice(0, Math.max(at, 0)), 0)
  const [hostname, port] = cutHost(authority.slice(at + 1))
  const pathname = rest.slice(whole.length)
  const hasAuthority = whole !== ''
  return { protocol, hasAuthority, username, password, hostname, port, pathname, search, hash }
}

/** Joins parts, such that nothing in the path can be read as a protocol or a host. */
export function fromParts(parts: Parts): string {
  const { protocol, username, password, hostname, port, pathname, search, hash } = parts
  const end = (search && `?${search}`) + hash
  const needsHost = protocol === '' || WEB_PROTOCOL.test(protocol)
  if (hostname || (parts.hasAuthority && !needsHost)) {
    const user = username + (password && `:${password}`)
    const authority = hostname && (user && `${user}@`) + hostname + (port && `:${port}`)
    const slash = pathname === '' || pathname.startsWith('/') ? '' : '/'
    // A browser ends the authority at a backslash, and reads one that starts the path as a slash.
    const path = needsHost && pathname.startsWith('\\') ? pathname : slash + pathname
    return `${protocol}//${authority.replaceAll('\\', '%5C')}${path}${end}`
  }
  const path = pathname.replace(/^[/\\]{2,}/, '/')
  if (!needsHost) return protocol + path + end
  // Without a host, `https:/a` would make `a` the host.
  return (PROTOCOL.test(path) || /^[\0- ]/.test(path) ? `./${path}` : path) + end
}

/** Whether the path is data with no segments, as in `mailto:` and `data:` URLs. */
export function isOpaque({ protocol, hasAuthority, hostname, pathname }: Parts): boolean {
  const hasHierarchy = hasAuthority || hostname !== '' || pathname.startsWith('/')
  return !hasHierarchy && protocol !== '' && !WEB_PROTOCOL.test(protocol)
}

/** A host as its hostname and its port. */
export function cutHost(host: string): [hostname: string, port: string] {
  return cutAt(host, host.indexOf(']') + 1)
}

/** A protocol with its `:`, in lower case. Throws if it is none. */
export function checkProtocol(given: string): string {
  const protocol = given.replace(/(?::\/\/|:)?$/, ':').toLowerCase()
  return PROTOCOL.exec(protocol)?.[0] === protocol ? protocol : refuse('protocol', given)
}

/** A hostname as browsers spell it, in punycode. Throws if it is none. */
export function checkHostname(given: string): string {
  try {
    if (HOSTNAME.test(given)) return new URL(`http://${given}`).hostname
  } catch {
    // Refused below.
  }
  return refuse('hostname', given)
}

/** A port as text. Throws if it is none. */
export function checkPort(given: string | number): string {
  const isPort = /^\d{1,5}$/.test(`${given}`) && Number(given) <= 65_535
  return isPort ? `${Number(given)}` : refuse('port', given)
}

function refuse(part: string, given: string | number): never {
  throw new QueryError('invalid-value', `"${given}" is not a ${part}`)
}

// On the web any run of slashes and backslashes leads to the host: `/\a.test` is another site.
function authorityPattern(protocol: string): RegExp {
  if (protocol === '') return /^[/\\]{2,}([^/\\]*)/
  return WEB_PROTOCOL.test(protocol) ? /^[/\\]*([^/\\]*)/ : /^\/\/([^/]*)/
}

/** Drops what browsers ignore: controls and spaces at the ends, tabs and line breaks anywhere. */
function withoutIgnored(url: string): string {
  let start = 0
  let end = url.length
  while (start < end && url.charAt(start) <= ' ') start++
  while (start < end && url.charAt(end - 1) <= ' ') end--
  return url.slice(start, end).replace(/[\t\n\r]/g, '')
}

function cutAt(text: string, from: number): [string, string] {
  const colon = text.indexOf(':', from)
  return colon < 0 ? [text, ''] : [text.slice(0, colon), text.slice(colon + 1)]
}
