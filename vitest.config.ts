import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // The tests start the built app hundreds of times, and the cache saves compiling it each time.
    env: {
      SPLITLOAD_TILES: 'off',
      SPLITLOAD_MAP_INDEX: 'off',
      NODE_COMPILE_CACHE: resolve('node_modules/.cache/compiled'),
    },
    // Only a guard against hangs: no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default leaves a core free, which on two cores is half of them.
    maxWorkers: Math.min(availableParallelism(), 8),
    projects: [
      { extends: true, test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/e2e/**'] } },
      {
        extends: true,
        test: { name: 'e2e', include: ['test/e2e/*.test.ts'], globalSetup: 'test/support/global-setup.ts' },
      },
    ],
  },
})
