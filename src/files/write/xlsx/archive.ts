import { constants, crc32, deflateRawSync } from 'node:zlib'
import { Zip, type ZipInputFile } from 'fflate'

const DEFLATED = 8
const BATCH_LENGTH = 2 ** 20

function* batches(pieces: Iterable<string>): Generator<[text: string, isLast: boolean]> {
  let text = ''
  for (const piece of pieces) {
    text += piece
    if (text.length < BATCH_LENGTH) continue
    yield [text, false]
    text = ''
  }
  yield [text, true]
}

/** A ZIP file of texts that come in pieces. Each is compressed as it comes, so none is ever held whole. */
export function zipOf(files: Iterable<[path: string, pieces: Iterable<string>]>): Uint8Array {
  const output: Uint8Array[] = []
  const zip = new Zip((error, chunk) => {
    if (error) throw error
    output.push(chunk)
  })
  for (const [filename, pieces] of files) {
    const file: ZipInputFile = { filename, compression: DEFLATED, size: 0, crc: 0 }
    zip.add(file)
    for (const [text, isLast] of batches(pieces)) {
      const bytes = Buffer.from(text)
      file.size += bytes.length
      file.crc = crc32(bytes, file.crc)
      // Flushed blocks join into one stream. Node's own compression is several times faster than the library's.
      const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH
      file.ondata!(null, deflateRawSync(bytes, { finishFlush, level: 3 }), isLast)
    }
  }
  zip.end()
  return Buffer.concat(output)
}
