import { type ReactElement, useSyncExternalStore } from 'react'
import { useScope } from '../provider/scope'
import { Drawer } from './drawer'
import { useJournal } from './journal'
import { type Definitions, Panel } from './panel'

/** Props of {@link QueryDevtools}. */
export interface QueryDevtoolsProps {
  /** The definitions whose state to show: a list, or an object that names each. */
  definitions?: Definitions
  /** Fill the parent element, in place of a drawer that a button in the corner opens. */
  inline?: boolean
  /** Start with the drawer open. */
  defaultOpen?: boolean
}

/**
 * Shows the URL, each definition's state and issues, and how each write ended and why. Put it under
 * any `QueryProvider`. It renders nothing in production, and bundlers drop its code there.
 *
 * @example
 * <QueryDevtools definitions={[filters]} />
 */
export function QueryDevtools(props: QueryDevtoolsProps): ReactElement | null {
  return process.env.NODE_ENV !== 'production' ? <QueryDevtoolsInProduction {...props} /> : null
}

/** {@link QueryDevtools} that stay in a production build, as for a staging site. */
export function QueryDevtoolsInProduction(props: QueryDevtoolsProps): ReactElement | null {
  const { definitions = [], inline, defaultOpen } = props
  const journal = useJournal(useScope().store)
  const isInBrowser = useSyncExternalStore(
    journal.subscribe,
    () => true,
    () => false,
  )
  if (!isInBrowser) return null
  const panel = <Panel definitions={definitions} journal={journal} />
  return inline ? panel : <Drawer defaultOpen={defaultOpen}>{panel}</Drawer>
}
