import { shared } from '../next-config.mjs'

export default {
  ...shared,
  i18n: { locales: ['en', 'de'], defaultLocale: 'en', localeDetection: false },
  rewrites: async () => [{ source: '/pretty', destination: '/items/7?hidden=1' }],
}
