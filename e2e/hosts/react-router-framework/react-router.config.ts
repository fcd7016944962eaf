import type { Config } from '@react-router/dev/config'

export default {
  basename: process.env.BASE_PATH || '/',
  buildDirectory: 'dist',
  prerender: ['/static'],
} satisfies Config
