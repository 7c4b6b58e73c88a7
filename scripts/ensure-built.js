// Installs the packages if they are missing and builds what is stale, so that one command works in a fresh clone.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const SOURCE_FOLDERS = ['src', 'resources']
const SOURCE_FILES = ['package.json', 'package-lock.json', 'electron.vite.config.ts', 'tsconfig.json']
const OUTPUTS = ['out/main/cli.js', 'out/preload/index.cjs', 'out/renderer/index.html']

function npm(command) {
  // Standard output is kept for the app's address.
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ['inherit', 2, 2] })
  if (status !== 0) process.exit(status ?? 1)
}

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

/** Folders count too, since deleting a file changes nothing but its folder. */
const treeOf = (folder) => [folder, ...readdirSync(folder, { recursive: true }).map((name) => join(folder, name))]

function isStale() {
  const builtAt = Math.min(...OUTPUTS.map(changedAt))
  return [...SOURCE_FILES, ...SOURCE_FOLDERS.flatMap(treeOf)].some((path) => changedAt(path) > builtAt)
}

if (!existsSync('node_modules/electron-vite')) {
  console.error('Installing the packages, once...')
  // npm would warn of each package that wants a newer Node, though that Node is one of the packages.
  // The lockfile's `"gypfile": false` keeps npm 10 from compiling better-sqlite3, which brings its own binaries.
  npm('ci --include=dev --no-audit --no-fund --loglevel error')
}
if (isStale()) npm('run --silent build')
