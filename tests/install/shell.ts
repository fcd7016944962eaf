import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The root of this repository. */
export const checkout = join(import.meta.dirname, '../..')

// What our own runners add. `NODE_PATH` would let a consumer find the workspace's packages.
const OURS =
  /^(?:NODE_PATH|NODE_ENV|VITEST.*|TEST|npm_(?!config_).*|npm_config_(?:user_agent|local_prefix|package|call|recursive|engine_strict|verify_deps_before_run))$/

/** The environment of a user's shell. */
export const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  NEXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
}

/** Runs a program to its end and gives its output. Throws, with that output, if it fails. */
export function run(cwd: string, [program = '', ...args]: string[], env = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, env: { ...userEnv, ...env }, stdio: 'pipe' })
    const output: string[] = []
    child.stdin.end()
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (part) => output.push(part))
    child.on('error', reject).on('close', (status) => {
      if (status === 0) resolve(output.join(''))
      else reject(new Error(`${program} ${args.join(' ')} failed in ${cwd}\n${output.join('')}`))
    })
  })
}

/** The path of a program that the project in `folder` has installed. */
export function bin(folder: string, name: string): string {
  return join(folder, 'node_modules/.bin', name)
}

/** What the tests read of a package.json. */
export interface Manifest {
  name: string
  version: string
  exports: Record<string, { import: { default: string }; require: { default: string } }>
  dependencies?: Record<string, string>
  peerDependencies: Record<string, string>
  peerDependenciesMeta: Record<string, { optional: boolean }>
}

/** The package.json in a folder. */
export function manifestIn(...folder: string[]): Manifest {
  return JSON.parse(readFileSync(join(...folder, 'package.json'), 'utf8'))
}
