<script setup lang="ts">
import { useId, useTemplateRef, watch } from 'vue'
import { vehicleName } from '../../../domain/model'
import RouteBadge from '../../map/RouteBadge.vue'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { CheckBox, ClockInput, FormDialog, NumberInput, SegmentedControl } from '../../ui'
import { timeQuestionText, type TimeQuestion } from './time-prompt'
import { useProgressForm } from './use-progress-form'

const { shown, question } = defineProps<{ shown: EvaluatedPlan; question: TimeQuestion }>()
const emit = defineEmits<{ answer: [saved: boolean] }>()
const { now, underWay, chosen, minutesLate, vehicles, trips, save } = useProgressForm(shown, question)
const id = useId()

const { title, action } = timeQuestionText(shown, question)
const STAGES = [
  { value: false, label: 'Nobody has left' },
  { value: true, label: 'The day is under way' },
]

// The ticks that may need correcting are those around the present.
const list = useTemplateRef('list')
watch(
  [list, now],
  () => [...(list.value?.querySelectorAll(':checked') ?? [])].at(-1)?.scrollIntoView({ block: 'center' }),
  { flush: 'post' },
)

async function submit() {
  await save()
  emit('answer', true)
}
</script>

<template>
  <FormDialog :title :action size="medium" :submit @close="emit('answer', false)">
    <div class="row">
      <template v-if="question.late">
        <label :for="`${id}-late`">Minutes late</label>
        <span class="time"><NumberInput :id="`${id}-late`" v-model="minutesLate" integer :min="0" :max="720" /></span>
      </template>
      <SegmentedControl v-else-if="!question.outcome" v-model="underWay" label="How far the day is" :options="STAGES" />
      <span class="grow" />
      <template v-if="underWay">
        <label :for="id">It is now</label>
        <span class="time"><ClockInput :id v-model="now" autofocus /></span>
      </template>
    </div>
    <template v-if="underWay">
      <p class="muted">Stops before that time count as done. Correct the ticks where a driver is ahead or behind.</p>
      <div class="panes framed clipped">
        <div class="vehicles" role="radiogroup" aria-label="Vehicle">
          <label v-for="{ route, state } in vehicles" :key="route.vehicle" class="row choosable">
            <input v-model="chosen" type="radio" :name="id" :value="route.vehicle" />
            <RouteBadge :vehicle="route.vehicle" aria-hidden="true" />
            <span class="grow">
              <strong class="truncate">{{ vehicleName(route) }}</strong>
              <span class="muted small truncate">{{ state }}</span>
            </span>
          </label>
        </div>
        <div ref="list" :key="chosen" class="stops" role="group" aria-label="Done">
          <template v-for="trip in trips" :key="trip.label">
            <div class="row trip">
              <CheckBox class="grow" :label="trip.label" :model-value="trip.ticked" @update:model-value="trip.tick" />
              <span class="muted small">{{ trip.time }}</span>
            </div>
            <div v-for="stop in trip.stops" :key="stop.label" class="row">
              <CheckBox class="grow" :label="stop.label" :model-value="stop.ticked" @update:model-value="stop.tick" />
              <span v-if="stop.note" class="note small">{{ stop.note }}</span>
              <span class="muted small">{{ stop.time }}</span>
            </div>
          </template>
        </div>
      </div>
    </template>
    <p v-else class="muted">No stop counts as done, and every order can still go on any vehicle.</p>
  </FormDialog>
</template>

<style scoped>
.time {
  width: 76px;
}
.panes {
  display: grid;
  grid-template-columns: 256px minmax(0, 1fr);
  height: 340px;
}
.panes > * {
  overflow-y: auto;
}
.vehicles {
  border-right: 1px solid var(--border);
}
.vehicles label {
  position: relative;
  padding: 6px var(--space-3);
}
.vehicles .truncate {
  display: block;
}
.vehicles input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  outline-offset: -2px;
  appearance: none;
  cursor: pointer;
}
.stops .row {
  padding: 3px var(--space-3);
}
.trip {
  background: var(--surface-sunken);
  font-weight: 600;
}
.note {
  flex: none;
  color: var(--warning);
}
</style>
