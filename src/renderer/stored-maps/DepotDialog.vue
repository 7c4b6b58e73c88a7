<script setup lang="ts">
import { shallowRef } from 'vue'
import { InputError } from '../../domain/input-error'
import { isGeo, type GeoPosition, type Position } from '../../domain/model'
import { FormDialog, FormField, PositionInput } from '../ui'

const props = defineProps<{ mapTitle: string; give(depot: GeoPosition): void }>()
const position = shallowRef<Position>()

function submit() {
  if (!position.value || !isGeo(position.value)) throw new InputError('Enter a latitude and a longitude.')
  props.give(position.value)
}
</script>

<template>
  <FormDialog
    title="Where is your depot?"
    :description="`The map of ${mapTitle} is so large that only the area round the depot is kept. A smaller region is kept whole, and needs no position.`"
    action="Continue"
    :submit
  >
    <FormField label="Depot position" hint="Roughly is enough. You can paste it from an online map.">
      <PositionInput v-model="position" autofocus />
    </FormField>
  </FormDialog>
</template>
