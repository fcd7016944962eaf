// The main entry as Node gets it. A server reads a link for each request and downloads no bundle,
// so here speed wins over size.
import { quicken } from './quick/quicken'
import { defineQuery as defineGeneral } from './schema/define'

export * from './index'

/** The main entry's `defineQuery`, with a quicker way through the usual link. */
export const defineQuery: typeof defineGeneral = (schema, options) =>
  quicken(defineGeneral(schema, options))
