const MODE_TEST = /process\.env\.NODE_ENV (!==|===) ["']production["']/g

// The first test is safe with no `process`. The second is one that bundlers fold, which drops the
// first along with the development code. `typeof process` would not do: Vite defines no `process`.
const TEST = 'process.env.NODE_ENV !== "production"'
const IS_DEVELOPMENT = `(/* @__PURE__ */ (() => { try { return ${TEST} } catch { return false } })() && ${TEST})`

/** A tsup plugin: with no `process` and no bundler, built code runs as it does in production. */
export const guardProcess = {
  name: 'guard-process',
  renderChunk(code: string, { path }: { path: string }): { code: string } {
    if (/\bprocess\.env\b/.test(code.replace(MODE_TEST, ''))) {
      throw new Error(`${path} uses process.env other than to compare NODE_ENV with 'production'.`)
    }
    return {
      code: code.replace(MODE_TEST, (_test, operator) =>
        operator === '===' ? `!${IS_DEVELOPMENT}` : IS_DEVELOPMENT,
      ),
    }
  },
}
