import * as z from 'zod'
import { isError, type DayOrders, type OrdersReading } from '../../domain/parsing/import'
import { InputError } from '../../domain/input-error'
import { bookStamp } from '../../store/customer-book'
import { forgetLayout } from '../../store/layouts'
import { Failure } from '../../wire/failure'
import { idSchema } from '../../wire/schemas'
import { indexPathsOf } from '../addresses/indexes'
import { call } from '../call'
import type { Context } from '../context'
import { storageFailure } from '../storage-failure'
import { bookCalls } from './book-calls'
import { HeldFiles } from './held-files'
import { recall, remember } from './memory'
import { readInThread, type ReaderResult } from './reader-thread'
import { listSamples, loadSample } from './samples'
import {
  fleetReadingSchema,
  fleetRequestSchema,
  importRequestSchema,
  inputFileSchema,
  type ImportRequest,
} from './schemas'

type Imported = DayOrders & Pick<OrdersReading, 'skippedRows' | 'date' | 'dateSource' | 'measure' | 'bookChanges'>

const ERRORS_SHOWN = 10

export function importCalls(context: Context) {
  const held = new HeldFiles()

  /** A reading holds only while the book is the same. */
  const stampOf = (request: ImportRequest) => JSON.stringify([request, bookStamp(context.database())])

  async function read(request: ImportRequest): Promise<ReaderResult> {
    const { files: chosen, placeByAddress, ...settings } = request
    const files = chosen.map(({ id }) => held.get(id))
    const job = {
      files: files.map(({ name, bytes }, index) => ({ name, bytes, options: chosen[index].options })),
      context: { ...recall(context.database()), ...settings },
      indexPaths: placeByAddress ? indexPathsOf(context) : undefined,
    }
    files[0].reading?.stop.abort(new Failure('cancelled', 'A newer preview was asked for.'))
    const stop = new AbortController()
    const result = readInThread(context, job, AbortSignal.any([stop.signal, context.closing]))
    files[0].reading = { stamp: stampOf(request), stop, result }
    const { preview } = await result
    files.forEach((file, index) => (file.layout ??= preview.files[index]?.layout))
    return result
  }

  /** `notRemembered` says why the book could not be updated; the import still succeeds. */
  async function commit(request: ImportRequest): Promise<Imported & { notRemembered?: string }> {
    const files = request.files.map(({ id }) => held.get(id))
    const latest = files[0].reading
    const { preview, packedOrders } = await (latest?.stamp === stampOf(request) ? latest.result : read(request))
    if (preview.errors > 0) throw new InputError(preview.problems.filter(isError).slice(0, ERRORS_SHOWN))
    const { depot, otherDepots, unit, volumeUnit, skippedRows, date, dateSource, measure } = preview
    const { customers, orders, bookChanges }: Imported = JSON.parse(packedOrders)
    const result = {
      depot,
      ...(otherDepots && { otherDepots }),
      customers,
      orders,
      unit,
      volumeUnit,
      skippedRows,
      bookChanges,
      ...(date && { date, dateSource }),
      ...(measure && { measure }),
    }
    try {
      remember(
        context.database(),
        { bookChanges, files: preview.files, problems: preview.problems },
        files.map((file) => file.layout),
      )
      return result
    } catch (error) {
      const failure = storageFailure(error)
      if (!failure) throw error
      return { ...result, bookChanges: [], notRemembered: failure.message }
    }
  }

  return {
    'imports.open': call(inputFileSchema, (file) => ({ id: held.hold(file) })),
    'imports.preview': call(importRequestSchema, async (request) => (await read(request)).preview),
    'imports.commit': call(importRequestSchema, commit),
    'imports.close': call(z.object({ ids: z.array(idSchema) }), ({ ids }) => ids.forEach((id) => held.release(id))),
    'imports.forgetLayout': call(z.object({ id: idSchema }), ({ id }) =>
      forgetLayout(context.database(), held.get(id).layout ?? ''),
    ),
    'imports.fleet': call(fleetRequestSchema, async ({ depots, unit, ...file }) =>
      (await import('../../files/read/fleet')).readFleet(file, depots, unit),
    ),
    'imports.examineFleet': call(fleetReadingSchema, async ({ name, bytes, ...options }) =>
      (await import('../../files/read/fleet')).examineFleet({ name, bytes }, options),
    ),
    'imports.samples': call(z.void(), listSamples),
    'imports.sample': call(z.object({ id: idSchema }), ({ id }) => loadSample(id)),
    ...bookCalls(context),
  }
}
