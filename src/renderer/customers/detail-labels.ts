import type { Detail } from '../../domain/customers/details'

export const DETAIL_LABELS: Record<Detail, string> = {
  name: 'Name',
  address: 'Address',
  position: 'Position',
  hours: 'Hours',
  serviceMinutes: 'Service (min)',
  maxVisits: 'Most visits',
  phone: 'Phone',
}
