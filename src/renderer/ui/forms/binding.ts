import type { TimeWindow } from '../../../domain/model'

/** `v-model` for the fields of an immutable record: `v-bind="bind('speed')"`. Blank text clears its field. */
export function bindFields<Fields>(current: () => Fields, replace: (changed: Fields) => void) {
  return <Key extends keyof Fields>(key: Key) => ({
    modelValue: current()[key],
    'onUpdate:modelValue': (value?: Fields[Key]) => replace({ ...current(), [key]: value === '' ? undefined : value }),
  })
}

/** A window with both ends blank becomes undefined. */
export const bindWindow = (current: () => TimeWindow | undefined, replace: (changed?: TimeWindow) => void) =>
  bindFields<TimeWindow>(
    () => current() ?? {},
    (window) => replace(window.start === undefined && window.end === undefined ? undefined : window),
  )
