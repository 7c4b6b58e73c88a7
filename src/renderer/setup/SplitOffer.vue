<script setup lang="ts">
import { computed, ref } from 'vue'
import { plural } from '../../domain/plural'
import SplitDialog from '../parts/SplitDialog.vue'
import { useNavigation } from '../state/navigation'
import { useScenarioStore } from '../state/scenario-store'
import { AppBanner, AppButton, formatNumber, formatQuantity } from '../ui'
import { oversizeOrders } from '../wording/split-preview'

const navigation = useNavigation()
const scenario = useScenarioStore()
const choosing = ref(false)
const declined = ref<string>()

const orders = computed(() => (scenario.day?.rules.split === 'none' ? oversizeOrders(scenario.day) : []))
const offer = computed(() => `${scenario.openings}:${orders.value.length}`)
const title = computed(() => {
  const [first] = orders.value
  return plural(
    orders.value.length,
    `Order ${first.id} (${formatQuantity(first.quantity, scenario.day?.unit)}) is larger than any vehicle.`,
    `${formatNumber(orders.value.length)} orders are larger than any vehicle.`,
  )
})
</script>

<template>
  <AppBanner
    v-if="orders.length > 0 && declined !== offer && navigation.view !== 'compare'"
    flush
    dismissible
    tone="warning"
    :title="title"
    @dismiss="declined = offer"
  >
    {{
      plural(
        orders.length,
        'It stays unassigned unless orders may be divided.',
        'They stay unassigned unless orders may be divided.',
      )
    }}
    <template #actions><AppButton small @click="choosing = true">Divide orders…</AppButton></template>
  </AppBanner>
  <SplitDialog v-if="scenario.day" v-model:open="choosing" />
</template>
