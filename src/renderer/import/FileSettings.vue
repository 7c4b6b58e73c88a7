<script setup lang="ts">
import { computed } from 'vue'
import type { FileReport, LayoutOptions } from '../../domain/parsing/import'
import { CheckBox, FormField, NumberInput, SelectInput } from '../ui'
import { DATUM_OPTIONS } from '../wording/options'
import {
  CLOCK_OPTIONS,
  DATE_ORDER_OPTIONS,
  TIME_UNIT_OPTIONS,
  DECIMALS,
  ENCODINGS,
  LEAVE_OUT_OPTIONS,
  timeZones,
  withValue,
  SEPARATORS,
} from './choices'
import { changeTable, leaveOut, setLayout, type Change } from './file-options'
import { isInDoubt } from './settings-in-doubt'
import { useImportStore } from './store'

/** Without `all`, only what is in doubt or has just been changed is shown. */
const props = defineProps<{ report?: FileReport; all: boolean }>()
const store = useImportStore()

const change = (how: Change) => store.change(store.shown, how)
/** `v-model` for an option, which shows what was detected until it is set. */
const bind = <Value,>(option: keyof LayoutOptions, modelValue: Value, set = setLayout) => ({
  modelValue,
  'onUpdate:modelValue': (value?: Value) => change(set({ [option]: value })),
})
const sheets = computed(() => props.report?.sheets.map((name) => ({ value: name, label: name })) ?? [])
const hasDegrees = computed(() =>
  props.report?.columns.some(({ field }) => field === 'latitude' || field === 'coordinates'),
)
const leftOut = computed(() => LEAVE_OUT_OPTIONS.filter(({ value }) => props.report?.options.leaveOut?.includes(value)))
const problems = computed(() => store.preview?.problems.filter(({ fileIndex }) => fileIndex === store.shown) ?? [])
const shows = (setting: keyof LayoutOptions) =>
  props.all ||
  store.files[store.shown]?.options[setting] !== undefined ||
  (props.report !== undefined && isInDoubt(setting, props.report, problems.value))
const overridden = computed(() => Object.keys(store.files[store.shown]?.options ?? {}).length > 0)
</script>

<template>
  <div v-if="report" class="settings">
    <FormField v-if="report.sheet !== undefined && shows('sheet')" label="Sheet">
      <SelectInput v-bind="bind('sheet', report.sheet, changeTable)" :options="sheets" />
    </FormField>
    <template v-if="report.sheet === undefined">
      <FormField v-if="shows('encoding')" label="Encoding">
        <SelectInput v-bind="bind('encoding', report.encoding)" :options="withValue(ENCODINGS, report.encoding)" />
      </FormField>
      <FormField v-if="shows('separator')" label="Separator">
        <SelectInput
          v-bind="bind('separator', report.separator, changeTable)"
          :options="withValue(SEPARATORS, report.separator)"
        />
      </FormField>
    </template>
    <FormField v-if="shows('headerLine')" label="Header line">
      <NumberInput
        :model-value="report.headerLine || undefined"
        integer
        :min="0"
        placeholder="None"
        @update:model-value="change(setLayout({ headerLine: $event ?? 0 }))"
      />
    </FormField>
    <FormField v-if="shows('decimal')" label="Numbers">
      <SelectInput v-bind="bind('decimal', report.decimal)" :options="DECIMALS" />
    </FormField>
    <FormField v-if="report.clockForm && shows('clockForm')" label="Times">
      <SelectInput v-bind="bind('clockForm', report.clockForm)" :options="CLOCK_OPTIONS" />
    </FormField>
    <FormField v-if="report.serviceUnit && shows('serviceUnit')" label="Service times">
      <SelectInput v-bind="bind('serviceUnit', report.serviceUnit)" :options="TIME_UNIT_OPTIONS" />
    </FormField>
    <FormField v-if="report.dateOrder && shows('dateOrder')" label="Dates">
      <SelectInput v-bind="bind('dateOrder', report.dateOrder)" :options="DATE_ORDER_OPTIONS" />
    </FormField>
    <FormField v-if="report.options.timeZone" label="Time zone">
      <SelectInput
        v-bind="bind('timeZone', report.options.timeZone)"
        :options="withValue(timeZones(), report.options.timeZone)"
      />
    </FormField>
    <template v-if="hasDegrees">
      <FormField v-if="shows('datum')" label="Coordinates">
        <SelectInput v-bind="bind('datum', report.datum ?? 'wgs84')" :options="DATUM_OPTIONS" />
      </FormField>
      <CheckBox
        v-if="shows('swap')"
        label="Swap latitude and longitude"
        v-bind="bind('swap', report.options.swap ?? false)"
      />
    </template>
    <CheckBox
      v-if="report.options.negativePickups !== undefined"
      label="Negative amounts are pickups"
      v-bind="bind('negativePickups', report.options.negativePickups)"
    />
    <CheckBox
      v-if="report.options.nightHours !== undefined"
      label="Hours such as 2-6 are at night"
      v-bind="bind('nightHours', report.options.nightHours)"
    />
    <CheckBox
      v-for="{ value, label } in leftOut"
      :key="value"
      :label
      :model-value="true"
      @update:model-value="change(leaveOut(value, false))"
    />
  </div>
  <p v-else-if="overridden" class="settings">
    <button class="link" type="button" @click="change(() => ({}))">Go back to the detected settings</button>
  </p>
</template>

<style scoped>
.settings {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-1) var(--space-3);
  padding: 0 var(--space-4) var(--space-2);
}

.settings:empty {
  display: none;
}

.settings > .field {
  flex-direction: row;
  align-items: baseline;
  gap: var(--space-2);
  white-space: nowrap;
}

.settings :deep(select) {
  width: auto;
  max-width: 220px;
}

.settings :deep(input.input) {
  width: 64px;
}
</style>
