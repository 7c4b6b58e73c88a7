import { defineStore } from 'pinia'
import { computed, shallowRef, watchEffect } from 'vue'
import type { Remembered } from '../../domain/next-day/remembered'
import type { Datum } from '../../domain/parsing/import'
import { call, type AppInfo, type CallInput, type Settings } from '../transport'
import { usersDatum } from '../ui/datum'
import { createAutosave } from './autosave'

export const useSettingsStore = defineStore('settings', () => {
  const info = shallowRef<AppInfo>()
  const values = shallowRef<Settings>({})
  /** The changes that are not stored yet. */
  let unsent: Settings = {}
  const autosave = createAutosave(async (patch: Settings) => {
    await call('settings.set', patch)
    if (unsent === patch) unsent = {}
  })

  watchEffect(() => (usersDatum.value = values.value.datum ?? 'wgs84'), { flush: 'sync' })

  async function loadInfo() {
    return (info.value = await call('app.info'))
  }

  async function load() {
    values.value = await call('settings.get')
  }

  async function change(patch: CallInput<'settings.set'>) {
    values.value = await call('settings.set', patch)
    if ('tiles' in patch) await loadInfo()
  }

  /** Does not report disk and connection failures, since saving the scenario already does. */
  function changeQuietly(patch: Settings) {
    values.value = { ...values.value, ...patch }
    autosave.save((unsent = { ...unsent, ...patch }))
    return autosave.flush()
  }

  /** Drivers' links follow the new map, until the user picks another app for them. */
  function chooseDatum(datum: Datum) {
    const { printing } = values.value
    return changeQuietly({ datum, ...(printing && { printing: { ...printing, navigationApp: undefined } }) })
  }

  function remember(parts: Remembered) {
    if (Object.keys(parts).length > 0) changeQuietly({ defaults: { ...values.value.defaults, ...parts } })
  }

  return {
    info,
    values,
    tileUrl: computed(() => info.value?.tiles ?? undefined),
    geocoderUrl: computed(() => values.value.geocoderUrl ?? ''),
    remembered: computed((): Remembered => values.value.defaults ?? {}),
    loadInfo,
    load,
    change,
    changeQuietly,
    chooseDatum,
    remember,
  }
})
