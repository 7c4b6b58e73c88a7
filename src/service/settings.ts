import * as z from 'zod'
import { EFFORTS, ROAD_PROFILES, type Day } from '../domain/model'
import { DATUMS, MEASURES, type Measure } from '../domain/parsing/import'
import { WIDTHS } from '../domain/sheets/arrival-windows'
import { CSV_STYLES, LOADING_LISTS, NAVIGATION_APPS, NAVIGATION_CODES, PAPERS } from '../domain/sheets/exports'
import type { PrintOptions } from '../domain/sheets/exports'
import { loadSettings, saveSettings } from '../store/settings'
import { schemaOf } from '../wire/exact-schema'
import {
  driversSchema,
  fleetSchema,
  httpUrlSchema,
  idSchema,
  rulesSchema,
  siteSchema,
  sourceSchema,
} from '../wire/schemas'
import { call } from './call'
import type { Context } from './context'
import { isTileSetting, TILES_RULE } from './tiles'

const defaultsSchema = schemaOf<
  Omit<Day, 'customers' | 'orders' | 'formerSites'> & { renamedUnits: [string, string][]; measure: Measure }
>()(
  z.object({
    depot: siteSchema,
    otherDepots: z.array(siteSchema).optional(),
    fleet: fleetSchema,
    drivers: driversSchema,
    rules: rulesSchema,
    source: sourceSchema,
    unit: z.string(),
    volumeUnit: z.string(),
    renamedUnits: z.array(z.tuple([z.string(), z.string()])),
    measure: z.enum(MEASURES),
  }),
).partial()

const printingSchema = schemaOf<PrintOptions>()(
  z.object({
    paper: z.enum(PAPERS),
    overview: z.boolean(),
    sketch: z.boolean(),
    loadingList: z.enum(LOADING_LISTS),
    codes: z.enum(NAVIGATION_CODES),
    navigationApp: z.enum(NAVIGATION_APPS).optional(),
    articleColumn: z.string().optional(),
    hiddenColumns: z.array(z.string()),
  }),
)

const digestSchema = z.object({ vehicle: z.int(), work: z.int(), times: z.array(z.number()) })

/** Null clears a setting, and one that is left out stays as it is. */
const changesSchema = z.strictObject({
  tiles: z.string().refine(isTileSetting, `The tile address ${TILES_RULE}`).nullish(),
  geocoderUrl: httpUrlSchema.nullish(),
  csvStyle: z.enum(CSV_STYLES).nullish(),
  printing: printingSchema.nullish(),
  /** How wide the customers' arrival windows are, and the user's own message for them. */
  arrivals: z.object({ width: z.int().min(WIDTHS.min).max(WIDTHS.max), template: z.string().optional() }).nullish(),
  /** Only for programs that were written against a release. The page uses `handouts.get`. */
  printed: z.array(z.object({ scenarioId: idSchema, sheets: z.array(digestSchema) })).nullish(),
  askedServiceTime: z.boolean().nullish(),
  /** For the first map, if the user has named the kind of vehicle before there was one. */
  roadProfile: z.enum(ROAD_PROFILES).nullish(),
  effort: z.enum(EFFORTS).nullish(),
  /** The system of the positions that the user imports and pastes. */
  datum: z.enum(DATUMS).nullish(),
  ordersByCustomer: z.boolean().nullish(),
  lastScenarioId: idSchema.nullish(),
  lastPlanId: idSchema.nullish(),
  /** What a new scenario starts from. */
  defaults: defaultsSchema.nullish(),
})

type Changes = z.output<typeof changesSchema>
export type Settings = { [Key in keyof Changes]?: NonNullable<Changes[Key]> }

export const readSettings = (context: Context): Settings => loadSettings(context.database())

export const settingsCalls = (context: Context) => ({
  'settings.get': call(z.void(), () => readSettings(context)),
  'settings.set': call(changesSchema, (changes) => {
    saveSettings(context.database(), changes)
    return readSettings(context)
  }),
})
