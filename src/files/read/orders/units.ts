import { isSameUnit } from '../../../domain/model'
import type { ImportProblem, OrdersReading } from '../../../domain/parsing/import'
import type { ReadContext } from './context'
import type { FileReading } from './read-file'

type Units = Pick<OrdersReading, 'unit' | 'volumeUnit'>

/** The day's units, or else the first that a file names. A file in another unit is an error. */
export function commonUnits(files: FileReading[], { existing }: ReadContext, problems: ImportProblem[]): Units {
  function common(key: keyof Units): string {
    const unit = existing?.[key] || files.find((file) => file[key])?.[key] || ''
    for (const { source, [key]: own } of files.filter((each) => each[key] && !isSameUnit(each[key], unit))) {
      const message = `Mixed units: this file is in ${own}, but the day is in ${unit}.`
      problems.push({ severity: 'error', file: source.file, fileIndex: source.fileIndex, message })
    }
    return unit
  }
  return { unit: common('unit'), volumeUnit: common('volumeUnit') }
}
