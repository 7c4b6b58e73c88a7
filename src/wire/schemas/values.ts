import * as z from 'zod'

/** An id that Splitload made. It is safe in a file name. */
export const idSchema = z.string().regex(/^[\w-]{1,100}$/)
export const nameSchema = z.string().trim().min(1, 'The name is empty').max(500, 'The name is over 500 characters')
export const dateSchema = z.iso.date()
export const bytesSchema = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes')
export const httpUrlSchema = z.url({ protocol: /^https?$/, error: 'The address must start with http:// or https://' })

export const label = z.string().min(1)
export const text = z.string().optional()
export const amount = z.number().nonnegative()
export const whole = z.int().nonnegative()
export const ordinal = z.int().positive()
export const windowSchema = z.object({ start: amount.optional(), end: amount.optional() })
export const skillsSchema = z.array(label).optional()
/** Reports the fault that `find` returns, once the value's form is known to be right. */
export const refuse =
  <Value>(find: (value: Value) => string | undefined) =>
  ({ value, issues }: z.core.ParsePayload<Value>) => {
    const message = issues.length === 0 ? find(value) : undefined
    if (message) issues.push({ code: 'custom', message, input: value })
  }
