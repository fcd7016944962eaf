// Runs in the browser. Each library gets a fresh page, and the same thousand components.
import { defineQuery } from '@querent/core'
import { QueryProvider, useQueryParam } from '@querent/react'
import { parseAsInteger, useQueryState } from 'nuqs'
import { NuqsAdapter } from 'nuqs/adapters/react'
import { Fragment, type ReactElement, type ReactNode, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, type Root } from 'react-dom/client'
import {
  NumberParam,
  QueryParamProvider,
  useQueryParam as useUqpParam,
  withDefault,
} from 'use-query-params'
import { WindowHistoryAdapter } from 'use-query-params/adapters/window'

interface Library {
  Provider(props: { children: ReactElement }): ReactNode
  useNumber(key: string): readonly [number, (value: number) => unknown]
}

const KEYS = Array.from({ length: 1000 }, (_, index) => `k${index}`)
const definition = defineQuery(Object.fromEntries(KEYS.map((key) => [key, 0])))
const nuqsNumber = parseAsInteger.withDefault(0)
const uqpNumber = withDefault(NumberParam, 0)

const libraries = {
  'Querent, a default for each hook': {
    Provider: QueryProvider,
    useNumber: (key) => useQueryParam(key, 0),
  },
  'Querent, one definition': {
    Provider: QueryProvider,
    useNumber: (key) => useQueryParam(definition, key),
  },
  nuqs: { Provider: NuqsAdapter, useNumber: (key) => useQueryState(key, nuqsNumber) },
  'use-query-params': {
    Provider: ({ children }) => (
      <QueryParamProvider adapter={WindowHistoryAdapter} options={{ updateType: 'replaceIn' }}>
        {children}
      </QueryParamProvider>
    ),
    useNumber: (key) => useUqpParam(key, uqpNumber),
  },
  'floor: useState': { Provider: Fragment, useNumber: () => useState(0) },
} satisfies Record<string, Library>

let root: Root | undefined
let setFirst: (value: number) => unknown
let renders = 0
const container = document.body.appendChild(document.createElement('div'))
container.hidden = true

/** What the driver calls, as `window.bench`. */
export const bench = {
  names: Object.keys(libraries),
  mount(name: string): void {
    const { Provider, useNumber }: Library = libraries[name as keyof typeof libraries]
    function Cell({ name: key }: { name: string }): ReactElement {
      const [value, set] = useNumber(key)
      renders++
      if (key === 'k0') setFirst = set
      return <span>{value}</span>
    }
    root = createRoot(container)
    flushSync(() =>
      root?.render(
        <Provider>
          <div>
            {KEYS.map((key) => (
              <Cell key={key} name={key} />
            ))}
          </div>
        </Provider>,
      ),
    )
  },
  unmount: (): void => root?.unmount(),
  /** Makes updates one at a time, far enough apart that no library merges two. */
  async update(
    from: number,
    count: number,
  ): Promise<{ renders: number; shown: string; url: string }> {
    renders = 0
    for (let value = from; value < from + count; value++) {
      await setFirst(value)
      await new Promise((resolve) => setTimeout(resolve, 60))
    }
    const url = new URLSearchParams(location.search).get('k0') ?? ''
    return { renders, shown: container.querySelector('span')?.textContent ?? '', url }
  },
}

Object.assign(window, { bench })
