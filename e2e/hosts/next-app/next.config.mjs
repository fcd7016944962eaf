import { shared } from '../next-config.mjs'

// Next would respell 127.0.0.1 as localhost, and then take the proxy's rewrite for another site.
export default { ...shared, skipProxyUrlNormalize: true }
