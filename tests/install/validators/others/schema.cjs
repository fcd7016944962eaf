const { fromSchema } = require('@querent/core/standard')
const { z } = require('zod')

module.exports = fromSchema(z.object({ page: z.number().min(1).default(1) }))
