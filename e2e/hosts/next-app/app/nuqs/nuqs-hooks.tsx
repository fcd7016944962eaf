'use client'

import { debounce, parseAsInteger, useQueryStates } from 'nuqs'
import { type ReactNode, useLayoutEffect, useTransition } from 'react'
import { Shown } from '../../../../lab/controls'
import { getLab, type Lab } from '../../../../lab/lab'

const count = parseAsInteger.withDefault(0)
const parsers = { n: count, f: count }

export function NuqsHooks(): ReactNode {
  const [{ n, f }, setState] = useQueryStates(parsers)
  const [isPending, startTransition] = useTransition()
  useLayoutEffect(() => {
    const setByNuqs: Lab['setByNuqs'] = (patch, { shallow, history, debounce: wait } = {}) =>
      setState(patch, { shallow, history, limitUrlUpdates: wait ? debounce(wait) : undefined })
    const loadByNuqs: Lab['loadByNuqs'] = (patch) =>
      setState(patch, { shallow: false, startTransition })
    Object.assign(getLab() ?? {}, { setByNuqs, loadByNuqs })
  }, [setState])
  return (
    <>
      <Shown page="nuqs" name="nuqs-n" value={n} />
      <Shown page="nuqs" name="nuqs-f" value={f} />
      <Shown page="nuqs" name="nuqs-pending" value={Number(isPending)} />
    </>
  )
}
