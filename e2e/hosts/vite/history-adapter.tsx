import { AdapterProvider, type RouterHistory } from '@querent/react/adapter'
import { createPath, type History, type Location } from 'history'
import { type ReactNode, useState } from 'react'

function adapt(history: History): RouterHistory {
  return {
    get url() {
      return createPath(history.location)
    },
    write(url, options) {
      const { state = history.location.state } = options
      history[options.history](url, state)
    },
    subscribe: (listener) =>
      history.listen(({ action }) => listener(action === 'REPLACE' ? undefined : 'entry')),
    go: history.go,
    cost: 1,
  }
}

interface Props {
  history: History
  /** The location that the router is rendering. */
  location: Location
  children: ReactNode
}

export function QueryProvider({ history, location, children }: Props): ReactNode {
  const [adapted] = useState(() => adapt(history))
  return (
    <AdapterProvider history={adapted} url={createPath(location)}>
      {children}
    </AdapterProvider>
  )
}
