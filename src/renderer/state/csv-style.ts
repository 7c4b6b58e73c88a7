import { computed, ref, type WritableComputedRef } from 'vue'
import type { CsvStyle } from '../../domain/sheets/exports'
import { toastError } from '../ui/feedback/toasts'
import { useSettingsStore } from './settings-store'

/** Excel separates with semicolons wherever the comma is the decimal mark. */
const csvStyleFor = (locale?: string): CsvStyle => ((0.5).toLocaleString(locale).includes(',') ? 'semicolon' : 'comma')

/** Kept here too, so that the choice applies even if it cannot be saved. */
const chosen = ref<CsvStyle>()

export function useCsvStyle(): WritableComputedRef<CsvStyle> {
  const settings = useSettingsStore()
  return computed({
    get: () => chosen.value ?? settings.values.csvStyle ?? csvStyleFor(),
    set(csvStyle) {
      chosen.value = csvStyle
      settings.change({ csvStyle }).catch(toastError)
    },
  })
}
