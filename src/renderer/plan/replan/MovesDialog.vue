<script setup lang="ts">
import RouteBadge from '../../map/RouteBadge.vue'
import { AppDialog, VirtualList } from '../../ui'
import type { ReplanReport } from './report'

defineProps<{ report: ReplanReport }>()
const open = defineModel<boolean>('open', { required: true })

const ABSENT = { from: 'New', to: 'Cancelled' }
</script>

<template>
  <AppDialog v-model:open="open" title="What moved" :description="report.summary" flush>
    <VirtualList
      v-if="report.moves.length"
      class="moves"
      role="table"
      aria-label="Orders that moved"
      tabindex="0"
      :items="report.moves"
      :row-height="32"
    >
      <template #header>
        <div class="move head section-title" role="row">
          <span v-for="heading in ['Order', 'Customer', 'From', 'To']" :key="heading" role="columnheader">{{
            heading
          }}</span>
        </div>
      </template>
      <template #default="{ item }">
        <div class="move" role="row">
          <span class="truncate" role="cell" :title="item.label">{{ item.label }}</span>
          <span class="truncate" role="cell" :title="item.name">{{ item.name }}</span>
          <span v-for="(absent, side) in ABSENT" :key="side" class="vehicles muted" role="cell">
            <RouteBadge
              v-for="vehicle in item[side]"
              :key="vehicle"
              :vehicle
              :title="report.names[side].get(vehicle)"
            />
            <span v-if="item[side]?.length === 1" class="truncate">{{ report.names[side].get(item[side][0]) }}</span>
            {{ !item[side] ? absent : item[side].length ? '' : 'Unassigned' }}
          </span>
        </div>
      </template>
    </VirtualList>
    <p v-if="report.resequenced.length" class="resequenced vehicles">
      Stops in a new order on
      <template v-for="vehicle in report.resequenced" :key="vehicle"
        ><RouteBadge :vehicle />{{ report.names.to.get(vehicle) }}</template
      >
    </p>
  </AppDialog>
</template>

<style scoped>
.moves {
  max-height: 384px;
}
.move {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) 116px 116px;
  gap: var(--space-3);
  align-items: center;
  height: 32px;
  padding: 0 var(--space-4);
  border-bottom: 1px solid var(--border);
}
.head {
  background: var(--surface-sunken);
}
.vehicles {
  display: flex;
  gap: var(--space-1);
  overflow: hidden;
}
.resequenced {
  flex-wrap: wrap;
  padding: var(--space-3) var(--space-4);
}
</style>
