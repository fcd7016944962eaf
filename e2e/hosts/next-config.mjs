/** What the Next hosts share. `BASE_PATH` comes from the table of hosts. */
export const shared = {
  basePath: process.env.BASE_PATH ?? '',
  reactStrictMode: true,
  devIndicators: false,
  // `tsc` checks these files with the rest of the package.
  typescript: { ignoreBuildErrors: true },
  // No files written for coding agents, and no look-ups of newer releases.
  agentRules: false,
  experimental: { agentUpgrade: false, cpus: 1 },
}
