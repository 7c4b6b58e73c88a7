<script setup lang="ts">
import { ref } from 'vue'
import { lacksReloadTime } from '../../domain/comparison/what-ifs'
import { isListOfStops, typeName, type Quantity } from '../../domain/model'
import ReloadDialog from '../parts/ReloadDialog.vue'
import { AppButton, formatQuantity, FormDialog, FormField, QuantityInput } from '../ui'
import { useWhatIfs } from './use-what-ifs'

const { base, offersSecondTrips, buttonState, tryOneMore, tryCapacities, tryNoSplitting, trySecondTrips } = useWhatIfs()
const capacities = ref<Quantity[]>()
const asksReload = ref(false)
</script>

<template>
  <div class="what-ifs row" role="group" aria-label="What-ifs">
    <span class="muted">What if A had</span>
    <AppButton
      v-bind="buttonState('vehicle')"
      title="The shortest routes with up to one vehicle more"
      @click="tryOneMore"
    >
      One more vehicle
    </AppButton>
    <AppButton
      v-if="!isListOfStops(base.day)"
      v-bind="buttonState('capacity')"
      @click="capacities = base.day.fleet.map((type) => type.capacity)"
    >
      Another capacity…
    </AppButton>
    <AppButton
      v-if="!base.day.rules.keepTogether && !isListOfStops(base.day)"
      v-bind="buttonState('splitting')"
      title="One stop for each customer, which shows what splitting saves"
      @click="tryNoSplitting"
    >
      No splitting
    </AppButton>
    <AppButton
      v-if="offersSecondTrips"
      v-bind="buttonState('trips')"
      title="Every vehicle may reload and go out again"
      @click="lacksReloadTime(base.day) ? (asksReload = true) : trySecondTrips()"
    >
      Second trips
    </AppButton>
    <ReloadDialog
      v-if="asksReload"
      title="What if vehicles made second trips?"
      action="Plan it"
      :submit="trySecondTrips"
      @close="asksReload = false"
    />
    <FormDialog
      v-if="capacities"
      title="What if the capacity were different?"
      description="The day is planned again and saved as a plan of its own. Your fleet stays as it is."
      action="Plan it"
      :submit="() => capacities && tryCapacities(capacities)"
      @close="capacities = undefined"
    >
      <FormField
        v-for="(type, place) in base.day.fleet"
        :key="type.id"
        :label="base.day.fleet.length > 1 ? `Capacity of ${typeName(type)}` : 'Vehicle capacity'"
        :hint="`Now ${formatQuantity(type.capacity, base.day.unit)}.`"
      >
        <QuantityInput
          v-model="capacities[place]"
          required
          :autofocus="place === 0"
          :min="0.001"
          :unit="base.day.unit"
        />
      </FormField>
    </FormDialog>
  </div>
</template>

<style scoped>
.what-ifs {
  margin-left: var(--space-2);
  padding-left: var(--space-4);
  border-left: 1px solid var(--border);
}
</style>
