import { defineConfig } from '@playwright/test'
import { browserTests } from '../browser-tests'

export default defineConfig(browserTests('next start --hostname 127.0.0.1', 4211))
