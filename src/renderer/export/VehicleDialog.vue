<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Named, Route } from '../../domain/model'
import { vehicleTitle } from '../../domain/sheets/sheet-text'
import { handoutEntries } from '../parts/export-entries'
import { useExports } from '../state/use-exports'
import { AppButton, AppDialog, FormField, SelectInput } from '../ui'

const { routes } = defineProps<{ routes: Named<Route>[] }>()
defineEmits<{ close: [] }>()

const exports = useExports()
const vehicle = ref(routes[0].vehicle)
const vehicles = computed(() => routes.map((route) => ({ value: route.vehicle, label: vehicleTitle(route) })))
</script>

<template>
  <!-- It stays open after an export, since drivers' files are mostly made one after another. -->
  <AppDialog open title="Export one vehicle" size="small" @update:open="$emit('close')">
    <div class="stack">
      <FormField label="Vehicle"><SelectInput v-model="vehicle" :options="vehicles" autofocus /></FormField>
      <div class="formats">
        <AppButton
          v-for="{ label, icon, hint, disabled, run } in handoutEntries(exports, vehicle)"
          :key="label"
          v-bind="{ icon, disabled }"
          :title="hint"
          @click="run()"
        >
          {{ label }}
        </AppButton>
      </div>
    </div>
  </AppDialog>
</template>

<style scoped>
.formats {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-2);
}

.formats > * {
  justify-content: flex-start;
}
</style>
