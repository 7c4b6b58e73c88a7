<script setup lang="ts">
import type { Day } from '../../domain/model'
import { describeDoubts } from '../../domain/roads/address-match'
import PlaceMap from '../map/PlaceMap.vue'
import { FormField, SelectInput, TextInput } from '../ui'
import DepotWarning from './DepotWarning.vue'
import { useStart } from './use-start'

const { day } = defineProps<{ day: Day }>()
const { takesAddress, text, position, matches, match, error, enter, choose, place, settle } = useStart(day)

/** Enter shows a newly typed place, and sends the form only when pressed again. */
function show(event: Event) {
  const typed = (event.target as HTMLInputElement).value.trim()
  if (typed === text.value) return
  event.preventDefault()
  enter(typed)
}

defineExpose({ settle })
</script>

<template>
  <div class="stack start">
    <FormField
      label="Where do the vehicles start?"
      :hint="
        match?.label ??
        (takesAddress ? 'Type the address, paste a position or click the map.' : 'Paste a position, or click the map.')
      "
      :error
    >
      <TextInput
        :model-value="text"
        autofocus
        :placeholder="takesAddress ? 'Street, number and town' : undefined"
        @update:model-value="$event === text || enter($event)"
        @keydown.enter="show"
      />
    </FormField>
    <p v-if="match?.doubts.length" class="text-warning small" role="status">{{ describeDoubts(match.doubts) }}</p>
    <SelectInput
      v-if="matches.length > 1"
      aria-label="Places that fit the address"
      :model-value="match && matches.indexOf(match)"
      :options="matches.map(({ label }, value) => ({ value, label }))"
      @update:model-value="choose(matches[$event ?? 0])"
    />
    <div class="map framed clipped">
      <PlaceMap :model-value="position" :day kind="depot" label="the depot" @update:model-value="place" />
    </div>
    <DepotWarning :model-value="position" :day @update:model-value="place" />
  </div>
</template>

<style scoped>
.start {
  gap: var(--space-2);
  min-width: 0;
}

.map {
  flex: 1 1 270px;
  min-height: 200px;
}
</style>
