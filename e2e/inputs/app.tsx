import { defineQuery } from '@querent/core'
import {
  QueryProvider,
  useDeferredQuery,
  useQueryDraft,
  useQueryHref,
  useQueryInput,
  useQueryParam,
  useQueryStore,
} from '@querent/react'
import { QueryClient, QueryClientProvider, useSuspenseQuery } from '@tanstack/react-query'
import { type ReactElement, StrictMode, Suspense, useEffect, useState, ViewTransition } from 'react'
import * as z from 'zod'

const filters = defineQuery(
  z.object({
    q: z.string().trim().default(''),
    slow: z.string().default(''),
    name: z.string().min(3).optional(),
    email: z.email().optional(),
    age: z.int().min(18).optional(),
    size: z.number().default(20),
    price: z
      .object({ min: z.number().optional(), max: z.number().optional() })
      .refine(({ min = 0, max = Infinity }) => min <= max, 'Min is above max'),
    notes: z.string().default(''),
    sort: z.enum(['name', 'price']).default('name'),
    inStock: z.boolean().default(false),
    tags: z.array(z.string()).default([]),
    view: z.enum(['grid', 'list']).default('grid'),
    from: z.date().optional(),
    at: z.date().optional(),
    page: z.int().default(1),
  }),
  // So long that only a blur or Enter can be what sends it.
  { fields: { slow: { debounce: 600_000 }, page: { history: 'push' } } },
)

/** What the tests read and drive, as `window.lab`. */
export const lab = {
  errors: [] as string[],
  isHydrated: false,
  /** For each page whose request is under way, the function that answers it. */
  requests: new Map<number, () => void>(),
  fallbacks: 0,
  transitions: 0,
  followed: '',
}

function Form(): ReactElement {
  const store = useQueryStore()
  const max = useQueryInput(filters, 'price.max')
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <input id="q" {...useQueryInput(filters, 'q').props} />
      <input id="slow" {...useQueryInput(filters, 'slow').props} />
      <input id="name" {...useQueryInput(filters, 'name').props} />
      <input id="email" type="email" {...useQueryInput(filters, 'email').props} />
      <input id="age" type="number" {...useQueryInput(filters, 'age').props} />
      <input id="size" type="number" step="any" {...useQueryInput(filters, 'size').props} />
      <input id="size-text" {...useQueryInput(filters, 'size').props} />
      <input id="slider" type="range" {...useQueryInput(filters, 'age').props} />
      <input id="min" type="number" {...useQueryInput(filters, 'price.min').props} />
      <input id="max" type="number" {...max.props} />
      <output id="max-issue">{max.issue?.reason}</output>
      <textarea id="notes" {...useQueryInput(filters, 'notes').props} />
      <select id="sort" {...useQueryInput(filters, 'sort').props}>
        <option>name</option>
        <option>price</option>
      </select>
      <input id="inStock" type="checkbox" {...useQueryInput(filters, 'inStock').props} />
      <input id="new" type="checkbox" {...useQueryInput(filters, 'tags', { value: 'new' }).props} />
      <input
        id="sale"
        type="checkbox"
        {...useQueryInput(filters, 'tags', { value: 'sale' }).props}
      />
      <input id="grid" type="radio" {...useQueryInput(filters, 'view', { value: 'grid' }).props} />
      <input id="list" type="radio" {...useQueryInput(filters, 'view', { value: 'list' }).props} />
      <input id="from" type="date" {...useQueryInput(filters, 'from').props} />
      <input id="at" type="datetime-local" {...useQueryInput(filters, 'at').props} />
      <button id="reset" type="reset">
        Reset
      </button>
      <button id="clear" type="button" onClick={() => store.reset(filters)}>
        Clear all
      </button>
    </form>
  )
}

function Drafted(): ReactElement {
  const draft = useQueryDraft(filters)
  return (
    <p>
      <input id="draft-q" {...useQueryInput(filters, 'q', { draft }).props} />
      <input
        id="draft-plain"
        value={draft.draft.q}
        onChange={(event) => draft.set({ q: event.target.value })}
      />
      <button id="apply" type="button" onClick={() => draft.apply()}>
        Apply
      </button>
    </p>
  )
}

/** Follows the `href` that it rendered, as a router's link does. Its input has a plain setter. */
function SettledLink(): ReactElement {
  const [slow, setSlow] = useQueryParam(filters, 'slow')
  const href = useQueryHref(filters, { settled: true })({ page: 2 })
  return (
    <p>
      <input id="slow-plain" value={slow} onChange={(event) => setSlow(event.target.value)} />
      <a
        id="link"
        href={href}
        onClick={(event) => {
          event.preventDefault()
          lab.followed = href
        }}
      >
        Page 2
      </a>
    </p>
  )
}

function List({ page }: { page: number }): ReactElement {
  const { data } = useSuspenseQuery({
    queryKey: [page],
    queryFn: () =>
      new Promise<string>((resolve) => lab.requests.set(page, () => resolve(`Page ${page}`))),
  })
  return <p id="results">{data}</p>
}

function Fallback(): ReactElement {
  useEffect(() => {
    lab.fallbacks++
  }, [])
  return <p>Loading</p>
}

function Results(): ReactElement {
  const [, setPage] = useQueryParam(filters, 'page')
  const [page, isStale] = useDeferredQuery(filters, { select: (state) => state.page })
  return (
    <section aria-busy={isStale}>
      <button id="next" type="button" onClick={() => setPage((page) => page + 1)}>
        Next
      </button>
      <Suspense fallback={<Fallback />}>
        <ViewTransition
          onUpdate={() => {
            lab.transitions++
          }}
        >
          <List page={page} />
        </ViewTransition>
      </Suspense>
    </section>
  )
}

/** The page, for the server and the browser. The results are the browser's alone. */
export function App({ search }: { search: string }): ReactElement {
  const [client] = useState(() => new QueryClient())
  const [isHydrated, setHydrated] = useState(false)
  useEffect(() => {
    setHydrated(true)
    lab.isHydrated = isHydrated
  }, [isHydrated])
  return (
    <StrictMode>
      <QueryProvider search={search} onIssue={(issue) => lab.errors.push(issue.message)}>
        <Form />
        <Drafted />
        <SettledLink />
        <QueryClientProvider client={client}>{isHydrated && <Results />}</QueryClientProvider>
      </QueryProvider>
    </StrictMode>
  )
}
