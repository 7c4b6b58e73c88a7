/** How a build is questioned, both when a release is recorded and when today's build is compared with it. */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { VectorTile } from '@mapbox/vector-tile'
import { PbfReader } from 'pbf'
import { runCli } from '../support/cli'
import { uploadTo } from '../support/server'
import { tempDir } from '../support/temp'

/** Every field of a value as "path: type", for results whose figures may improve. */
export function fieldsOf(value, path = '') {
  if (value === null) return []
  if (typeof value !== 'object') return [`${path}: ${typeof value}`]
  const fields = Object.entries(value).flatMap(([key, item]) =>
    fieldsOf(item, Array.isArray(value) ? `${path}[]` : `${path}.${key}`),
  )
  return [...new Set(fields)]
}

export async function flagsOf(command, bin = undefined) {
  const { stdout } = await runCli([command, '--help'], { bin })
  return stdout.match(/(?<=^ {2}(-\w, )?)--[a-z-]+/gm)
}

/** Runs a command line with `--format json` in a folder that holds `files`. */
export async function runWith(files, line, bin = undefined) {
  const cwd = tempDir()
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
  const { status, stdout, stderr } = await runCli([...line.split(' '), '--format', 'json'], { bin, cwd })
  if (!stdout) throw new Error(stderr)
  return { status, output: JSON.parse(stdout) }
}

/** An exported file as the part of it that is promised: all of a JSON file, and the headings of a CSV file. */
export function contentOf({ fileName, bytes }) {
  const text = new TextDecoder().decode(bytes)
  return fileName.endsWith('.csv') ? text.split(/\r?\n/)[0].split(',') : JSON.parse(text)
}

/** The properties of the features in each layer of a vector tile. */
function contentOfTile(bytes) {
  const featuresOf = (layer) => Array.from({ length: layer.length }, (_, at) => layer.feature(at).properties)
  const { layers } = new VectorTile(new PbfReader(bytes))
  return JSON.parse(
    JSON.stringify(Object.fromEntries(Object.values(layers).map((layer) => [layer.name, featuresOf(layer)]))),
  )
}

/** Wording and clock times may change. */
const NOT_PROMISED = ['message', 'createdAt', 'updatedAt', 'builtAt']

export const promised = (value) =>
  JSON.parse(JSON.stringify(value ?? null, (key, item) => (NOT_PROMISED.includes(key) ? undefined : item)))

/**
 * Makes calls in a form that can be stored and replayed. The random id that the nth call returns is written "<id n>",
 * `bytes` in an input is the name of one of `files`, and `uploadId` that of one in base 64.
 */
export function replayable({ url, callReleased: call }, files) {
  const ids = []
  return async (name, input = undefined) => {
    if (input?.uploadId)
      input = { ...input, uploadId: await uploadTo(url, input.uploadId, Buffer.from(files[input.uploadId], 'base64')) }
    const revive = (key, item) =>
      key === 'bytes'
        ? new TextEncoder().encode(files[item])
        : (ids[/^<id (\d+)>$/.exec(item?.toString())?.[1]] ?? item)
    const reply = await call(name, input && JSON.parse(JSON.stringify(input), revive))
    ids.push(reply?.id)
    if (reply instanceof Uint8Array) return contentOfTile(reply)
    if (reply?.fileName) return { fileName: reply.fileName, content: promised(contentOf(reply)) }
    return JSON.parse(JSON.stringify(promised(reply)), (_, item) =>
      ids.includes(item) ? `<id ${ids.indexOf(item)}>` : item,
    )
  }
}
