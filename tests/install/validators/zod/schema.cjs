const z = require('zod')

module.exports = z.object({ page: z.int().min(1).default(1) })
