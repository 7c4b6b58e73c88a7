/** Other programs call `/api/call/NAME` with the shapes of a release. Only this folder converts those calls. */
import type { CallName } from '../api'
import type { Context } from '../context'
import type { Conversion, Conversions, Run } from './conversion'
import { customerConversions } from './customers'
import { dayConversions } from './days-and-plans'
import { fleetConversions } from './fleet'

/** By subject. A call that is in none has kept its shape; for one that is in several, the first is the outermost. */
const SUBJECTS: Conversions[] = [dayConversions, fleetConversions, customerConversions]

/** Today's call `run`, as a release took and answered it. */
export const asReleased = (context: Context, name: string, run: Run): Run =>
  SUBJECTS.reduceRight((inner: Run, conversions) => {
    const convert = Object.hasOwn(conversions, name) && (conversions[name as CallName] as Conversion)
    return convert ? (input) => convert(input, inner, context) : inner
  }, run)
