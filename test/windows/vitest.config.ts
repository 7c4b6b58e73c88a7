import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/windows/*.check.ts'],
    env: { SPLITLOAD_TILES: 'off', SPLITLOAD_MAP_INDEX: 'off' },
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
})
