import { own, withLeaf } from '@querent/core/internal'
import type { DraftPort } from '../use-query-draft'
import type { Destination } from './editor'
import type { Leaf } from './leaf'
import { isOnOneBranch } from './url-destination'

/** Sends a control's edits to a draft, which takes any value. Text that is none stops its `apply`. */
export function draftDestination(port: DraftPort, leaf: Leaf): Destination {
  const [field = '', ...members] = leaf.names
  return {
    leaf,
    read: () => valueIn(port.read(), leaf),
    write(value) {
      port.edit(
        {
          [field]: withLeaf(
            own(port.read(), field),
            members,
            value,
            leaf.fieldShape,
            leaf.fieldShape.fallback,
          ),
        },
        [leaf.names],
      )
      return undefined
    },
    send() {},
    watch({ issue }, { onSet }) {
      return port.join({
        issue,
        onSet(path) {
          if (isOnOneBranch(path, leaf.names)) onSet()
        },
      })
    },
  }
}

/** A leaf's value in a state. */
export function valueIn(state: unknown, { names }: Leaf): unknown {
  return names.reduce(own, state)
}
