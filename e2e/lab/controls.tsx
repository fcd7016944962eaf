import { useQueryParam, useQueryStatus, useQueryStore } from '@querent/react'
import { memo, type ReactNode, Suspense, use, useEffect, useLayoutEffect } from 'react'
import { getLab, type State } from './lab'
import { query } from './query'

interface Props {
  page: string
}

/** Shows a value, and logs each render and commit of it. */
export function Shown({ page, name, value }: Props & { name: string; value: unknown }): ReactNode {
  const line = `${page} ${name}=${value}`
  getLab()?.renders.push(line)
  useLayoutEffect(() => {
    getLab()?.commits.push(line)
  })
  return <output id={name}>{`${value}`}</output>
}

function Field({ page, name }: Props & { name: keyof State }): ReactNode {
  const [value, set] = useQueryParam(query, name)
  useLayoutEffect(() => {
    Object.assign(getLab()?.set ?? {}, { [name]: set })
  }, [name, set])
  return <Shown page={page} name={name} value={value} />
}

function Status({ page }: Props): ReactNode {
  const { isPending, isReady } = useQueryStatus(query)
  return (
    <>
      <Shown page={page} name="pending" value={isPending} />
      <Shown page={page} name="ready" value={isReady} />
    </>
  )
}

function Inputs(): ReactNode {
  const [text, setText] = useQueryParam(query, 'text')
  const lab = getLab()
  return (
    <>
      <input id="instant" value={text} onChange={({ target }) => setText(target.value)} />
      <input
        id="debounced"
        value={text}
        onChange={({ target }) => lab?.track(setText(target.value, { debounce: lab.long }))}
      />
      <button id="clear" type="button" onClick={() => setText('')}>
        Clear
      </button>
      <button id="run" type="button" onClick={() => lab?.handler?.()}>
        Run
      </button>
    </>
  )
}

function Slider(): ReactNode {
  const [n, setN] = useQueryParam(query, 'n')
  return (
    <input
      id="slider"
      type="range"
      max={100_000}
      value={n}
      onChange={({ target }) => getLab()?.track(setN(target.valueAsNumber))}
    />
  )
}

/** Mounts one child while `m` is 7, and one that suspends while it is 13. */
function Conditional({ page }: Props): ReactNode {
  const [m] = useQueryParam(query, 'm')
  if (m === 7) return <Late page={page} />
  return <Suspense fallback={<p id="fallback">…</p>}>{m === 13 && <Suspending />}</Suspense>
}

function Late({ page }: Props): ReactNode {
  const [n] = useQueryParam(query, 'n')
  return <Shown page={page} name="late" value={n} />
}

function Suspending(): ReactNode {
  const lab = getLab()
  if (lab) use(lab.gate)
  return <p id="resumed">Resumed</p>
}

/** Writes from the effect that the link's `boot` names: `layout`, `effect` or `cleanup`. */
function Effects(): ReactNode {
  const [, setText] = useQueryParam(query, 'text')
  const bootsIn = (effect: string): boolean => window.location.href.includes(`boot=${effect}`)
  useLayoutEffect(() => {
    if (bootsIn('layout')) getLab()?.track(setText('layout'))
  }, [setText])
  useEffect(() => {
    if (bootsIn('effect')) getLab()?.track(setText('effect'))
    if (!bootsIn('cleanup')) return
    return () => {
      // StrictMode rehearses the cleanup, while the page is still there.
      if (!bootsIn('cleanup')) getLab()?.track(setText('cleanup'))
    }
  }, [setText])
  return null
}

/** Memoised, so that only Querent can cause a render here, and not a router's own hooks above. */
export const Controls = memo(function Controls({ page }: Props) {
  const store = useQueryStore()
  useEffect(() => {
    Object.assign(getLab() ?? {}, { store, page })
  }, [store, page])
  return (
    <>
      {(['n', 'f', 'm', 'text', 'tags'] as const).map((name) => (
        <Field key={name} page={page} name={name} />
      ))}
      <Status page={page} />
      <Inputs />
      <Slider />
      <Conditional page={page} />
      <Effects />
    </>
  )
})
