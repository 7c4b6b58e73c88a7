import { InputError } from '../../domain/input-error'
import { codeOf, messageOf } from '../../wire/failure'

/** An OpenStreetMap file on disk, and what the user calls it. */
export interface Extract {
  path: string
  name: string
}

export const extractError = ({ name }: Extract, message: string): InputError =>
  new InputError([{ severity: 'error', file: name, message }])

export const damaged = (extract: Extract, cause: string): InputError =>
  extractError(extract, `The extract is damaged or incomplete (${cause}). Download it again.`)

const READ_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You have no permission to read this file.',
}

export const unreadable = (extract: Extract, error: unknown): InputError =>
  extractError(extract, READ_FAULTS[codeOf(error)] ?? `The file cannot be read (${messageOf(error)}).`)

/** Download sites offer these beside the PBF file. */
const OTHER_FORMATS: [start: RegExp, format: string][] = [
  [/<osm[ >]|<osmChange/, 'OpenStreetMap XML'],
  [/^BZh/, 'bzip2'],
  [/^.\x8b/, 'gzip'],
  [/^PK/, 'zip'],
  [/^\xff\xe0.o5[mc]/, 'o5m'],
  [/^SQLite format/, 'SQLite'],
]

export function notAnExtract(extract: Extract, start: Buffer): InputError {
  const format = OTHER_FORMATS.find(([pattern]) => pattern.test(start.toString('latin1')))?.[1]
  return extractError(
    extract,
    format
      ? `This file is in ${format} form, not an OpenStreetMap extract in PBF form. Choose a file that ends in .osm.pbf.`
      : 'This is not an OpenStreetMap extract in PBF form. Choose a file that ends in .osm.pbf.',
  )
}
