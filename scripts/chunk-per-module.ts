import { readdirSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import type { Options } from 'tsup'

const FOLDER = 'as-entry'

/**
 * An esbuild plugin that gives each source file in `folders` an ESM chunk of its own. Next keeps
 * whatever any kept file imports, used or not, so a chunk of many modules brings them all along.
 */
export function chunkPerModule(folders: string[]): NonNullable<Options['esbuildPlugins']>[number] {
  return {
    name: 'chunk-per-module',
    setup({ initialOptions, onEnd }) {
      if (initialOptions.outExtension?.['.js'] !== '.js') return
      const files = folders
        .flatMap((folder) =>
          readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(
            (name) => `${folder}/${name}`,
          ),
        )
        .filter((file) => /\.tsx?$/.test(file) && !file.includes('.test'))
      // esbuild splits chunks by the entries that reach them, so each file is made one for a while.
      initialOptions.entryPoints = {
        ...(initialOptions.entryPoints as Record<string, string>),
        ...Object.fromEntries(files.map((file, index) => [`${FOLDER}/${index}`, file])),
      }
      onEnd((result) => {
        result.outputFiles = result.outputFiles?.filter(
          ({ path }) => basename(dirname(path)) !== FOLDER,
        )
      })
    },
  }
}
