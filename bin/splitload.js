#!/usr/bin/env node
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { constants } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

// SQLite crashes an older Node, so the version is checked here, before anything else is loaded.
const OLDEST_NODE = 22
const cli = new URL('../out/main/cli.js', import.meta.url)

function fail(message) {
  console.error(message)
  process.exit(1)
}

/** The Node that was installed with Splitload, as its optional dependency `node`. */
function ownNode() {
  try {
    const manifest = createRequire(import.meta.url).resolve('node/package.json')
    return ['node.exe', 'node'].map((name) => join(dirname(manifest), 'bin', name)).find(existsSync)
  } catch {
    return undefined
  }
}

function runOn(node) {
  // The channel carries nothing: its closing tells the child that this process has been killed.
  const stdio = ['inherit', 'inherit', 'inherit', 'ipc']
  const child = spawn(node, [fileURLToPath(cli), ...process.argv.slice(2)], { stdio })
  // Windows sends Ctrl-C to both processes itself, and `kill` there would end the child at once.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => process.platform === 'win32' || child.kill(signal))
  child.on('error', (error) => fail(`Splitload could not start ${node}: ${error.message}`))
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]))
}

if (!existsSync(cli)) fail('Splitload has not been built. Run "npm run build" in its folder.')
if (parseInt(process.versions.node) >= OLDEST_NODE) await import(cli)
else
  runOn(
    ownNode() ??
      fail(
        `Splitload needs Node ${OLDEST_NODE} or later, and this is ${process.version}. ` +
          'Update Node, or install again with optional packages and install scripts allowed.',
      ),
  )
