import { secondWindowFault, windowFault, type Customer } from '../../domain/model'
import { parseWindows } from '../../domain/parsing/typed-time'
import type { Reading } from '../ui/forms/readings'

export type Hours = Pick<Customer, 'window' | 'secondWindow'>

/** One or two windows in one box. Blank is any time. */
export function readHours(text: string): Reading<Hours> {
  const windows = text.trim() ? parseWindows(text) : []
  if (!windows || windows.length > 2) return { error: 'Write one or two windows, such as 7:00-12:00, 14:00-18:00.' }
  const [window, secondWindow] = [windows.at(0), windows.at(1)]
  const fault = window && windowFault(window)
  if (fault) return { error: `The window ${fault}.` }
  const secondFault = secondWindow && secondWindowFault(window, secondWindow)
  return secondFault ? { error: `The second window ${secondFault}.` } : { value: { window, secondWindow } }
}
