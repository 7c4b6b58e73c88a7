import { unzipSync, type UnzipFileInfo } from 'fflate'
import { InputError } from '../../../domain/input-error'

const MAX_UNPACKED_MB = 200

export const damagedWorkbook = (): InputError =>
  new InputError('The workbook is damaged or incomplete. Open it in a spreadsheet and save it again.')

/** Writers differ in the case and the slashes of a part's name. */
const partKey = (name: string) => name.replaceAll('\\', '/').toLowerCase()

/**
 * Gives the parts of a zip file by name, unpacking each when it is first needed. fflate cuts a part off at its stated
 * size, so the limit holds for a file that understates it too. The XML parser then rejects the cut-off part.
 */
export function openZip(bytes: Uint8Array): (name: string) => Uint8Array | undefined {
  const parts = new Map<string, Uint8Array | undefined>()
  let room = MAX_UNPACKED_MB * 2 ** 20

  function unpack(key: string): Uint8Array | undefined {
    let statedSize = 0
    const filter = ({ name, size, originalSize }: UnzipFileInfo) => {
      if (partKey(name) !== key) return false
      statedSize = originalSize
      room -= Math.max(size, originalSize)
      if (room <= 0) throw new InputError(`The workbook unpacks to more than the limit of ${MAX_UNPACKED_MB} MB.`)
      return true
    }
    try {
      const part = Object.values(unzipSync(bytes, { filter })).at(-1)
      if (part && part.length !== statedSize) throw damagedWorkbook()
      return part
    } catch (error) {
      throw error instanceof InputError ? error : damagedWorkbook()
    }
  }

  return (name) => {
    const key = partKey(name)
    if (!parts.has(key)) parts.set(key, unpack(key))
    return parts.get(key)
  }
}
