import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

/** Each becomes out/main/NAME.js. */
const NODE_ENTRIES = {
  index: 'src/main/index.ts',
  'electron-probe': 'src/main/probe.ts',
  cli: 'src/cli/index.ts',
  'service-worker': 'src/service/thread/worker.ts',
  'solver-process': 'src/solver/process.ts',
  'solver-worker': 'src/solver/worker.ts',
  'roads-process': 'src/roads/process.ts',
  'maps-process': 'src/service/maps/process.ts',
  'check-worker': 'src/store/check-worker.ts',
  'reader-worker': 'src/service/imports/reader-worker.ts',
}

export default defineConfig({
  main: {
    build: {
      // zod is hundreds of modules, which load several times faster as one chunk.
      externalizeDeps: { exclude: ['zod'] },
      rolldownOptions: {
        input: NODE_ENTRIES,
        // Chunks lie beside the entries, so that any module finds an entry from its own address.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  // A sandboxed preload must be CommonJS.
  preload: { build: { rolldownOptions: { input: 'src/preload/index.ts', output: { format: 'cjs' } } } },
  // The page is read from the disk and not over a network, so a large chunk costs little.
  renderer: { plugins: [vue()], build: { minify: true, chunkSizeWarningLimit: 2000 } },
})
