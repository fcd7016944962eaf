import { shared } from '../next-config.mjs'

export default shared
