/**
 * The shapes of the domain's types, for data that comes from the page or from a file.
 * They check form only: a day that cannot be planned yet, such as one with no vehicle, must still be storable.
 */
export * from './day'
export * from './fleet'
export * from './plan'
export * from './rules'
export * from './sites'
export * from './source'
export { bytesSchema, dateSchema, httpUrlSchema, idSchema, nameSchema } from './values'
