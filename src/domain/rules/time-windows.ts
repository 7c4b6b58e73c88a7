import { closingTime, secondWindowFault, siteLabel, TIME_SLACK } from '../model'
import { activitiesOf } from '../evaluation/activity'
import { fieldError, windowErrors, type Rule } from './rule'

/** Service begins within one of the customer's windows. */
export const timeWindows: Rule = {
  *settings({ customers }) {
    if (customers.some(({ window }) => window?.end !== undefined)) yield ['time windows', 'customers']
    if (customers.some(({ secondWindow }) => secondWindow)) yield ['second time windows', 'customers']
  },
  *validate({ customers }) {
    for (const [place, customer] of customers.entries()) {
      yield* windowErrors(`customers.${place}.window`, `The window of ${siteLabel(customer)}`, customer.window)
      const fault = customer.secondWindow && secondWindowFault(customer.window, customer.secondWindow)
      if (fault)
        yield fieldError(`customers.${place}.secondWindow`, `The second window of ${siteLabel(customer)} ${fault}.`)
    }
  },
  *checkRoute(itinerary) {
    for (const at of activitiesOf(itinerary, 'serve')) {
      const limit = closingTime(at.site) ?? Infinity
      if (at.start > limit + TIME_SLACK) yield { rule: 'time-window', kind: 'time', at, value: at.start, limit }
    }
  },
  dependsOnTime: ({ customers }) => customers.some(({ window }) => window?.end !== undefined),
}
