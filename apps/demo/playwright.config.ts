import { defineConfig } from '@playwright/test'
import { browserTests } from '../browser-tests'

export default defineConfig(browserTests('vite preview --strictPort', 4210))
