import type { NextConfig } from 'next'

export default {
  typedRoutes: true,
  // Next would otherwise write files into the project and look for newer releases.
  agentRules: false,
  experimental: { agentUpgrade: false },
} satisfies NextConfig
