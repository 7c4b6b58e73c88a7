import { countOnDuty } from '../model'
import { fieldError, type Rule } from './rule'

/** Any aim but the usual one, which is the most orders, then the fewest vehicles, then the least distance. */
export const objective: Rule = {
  *settings({ rules, fleet }) {
    if (rules.objective !== 'vehicles') yield [`the ${rules.objective} objective`, 'rules.objective']
    if (fleet.some((type) => type.costPerHour)) yield ['a cost per hour', 'fleet']
  },
  *validate({ rules, fleet }) {
    const unlimited = rules.maxVehicles === undefined && fleet.some((type) => countOnDuty(type) === Infinity)
    if (rules.objective === 'balanced' && unlimited)
      yield fieldError(
        'rules.maxVehicles',
        'Balancing needs a limited fleet, or every stop would get its own vehicle. Say how many vehicles there are.',
      )
  },
  dependsOnTime: ({ rules, fleet }) =>
    rules.objective === 'balanced' || (rules.objective === 'cost' && fleet.some((type) => type.costPerHour)),
}
