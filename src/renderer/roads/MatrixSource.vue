<script setup lang="ts">
import { describeProblem } from '../../domain/input-error'
import SetupGroup from '../parts/SetupGroup.vue'
import { AppBanner, AppButton, AppMenu, BusySpinner, formatCount } from '../ui'
import { useMatrixImport } from './use-matrix-import'

const { source, matrix, warnings, reading, takesTimes, error, coverage, choose, nameDepot } = useMatrixImport()
</script>

<template>
  <SetupGroup title="Matrix file">
    <p class="muted small">
      A CSV or Excel table whose first row and first column name the depot and the customers, as the orders do. Each row
      is “from”. Write “unreachable” where there is no way.
    </p>
    <div class="file framed row">
      <div class="grow">
        <p>Distances in km</p>
        <p class="muted small truncate">
          {{ source && matrix ? `${source.name}, ${formatCount(matrix.sites.length, 'place')}` : 'No file yet' }}
        </p>
      </div>
      <AppButton :variant="matrix ? 'default' : 'primary'" :disabled="reading" @click="choose('distances')">
        Choose distances…
      </AppButton>
    </div>
    <div class="file framed row">
      <div class="grow">
        <p>Driving times in minutes</p>
        <p class="muted small">
          {{ matrix?.hasTimes ? 'Imported.' : 'Optional: without them, the average speed applies.' }}
          <template v-if="!takesTimes">Choose the distances first.</template>
        </p>
      </div>
      <AppButton :disabled="!takesTimes || reading" @click="choose('times')">Choose times…</AppButton>
    </div>
    <p v-if="reading" class="row muted" role="status"><BusySpinner /> Reading the file…</p>
    <AppBanner v-else-if="error" tone="danger" class="lines">{{ error }}</AppBanner>
    <AppBanner v-else-if="warnings.length > 0" tone="warning" class="lines">
      {{ warnings.map(describeProblem).join('\n') }}
    </AppBanner>
    <AppBanner v-if="coverage && !coverage.hasDepot" tone="warning">
      The matrix has no row with the depot’s name.
      <template v-if="coverage.spare.length > 0" #actions>
        <AppMenu :items="coverage.spare.map((site) => ({ label: site, run: () => nameDepot(site) }))">
          <AppButton small>Choose its row</AppButton>
        </AppMenu>
      </template>
    </AppBanner>
    <AppBanner v-if="coverage?.missing" tone="warning">
      The matrix has no row for {{ coverage.missing }}. Add them to the file, or remove their orders.
    </AppBanner>
  </SetupGroup>
</template>

<style scoped>
.file {
  padding: var(--space-2) 10px;
}

.lines {
  white-space: pre-line;
}
</style>
