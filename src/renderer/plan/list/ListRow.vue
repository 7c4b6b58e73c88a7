<script setup lang="ts">
import {
  ChevronRight,
  CircleX,
  Coffee,
  Ellipsis,
  Hourglass,
  PackagePlus,
  Ship,
  TriangleAlert,
  Wrench,
} from '@lucide/vue'
import type { Component } from 'vue'
import { isBrokenDown, vehicleName, type CauseCode } from '../../../domain/model'
import RouteBadge from '../../map/RouteBadge.vue'
import { routeColour } from '../../map/scene/route-colours'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { formatCount, IconButton } from '../../ui'
import type { MenuAction } from '../../ui/menus/menu'
import { customerName } from '../../wording/plans'
import OrderRow from './OrderRow.vue'
import RouteRow from './RouteRow.vue'
import { leftText, type Row } from './rows'
import StopAmounts from './StopAmounts.vue'
import StopRow from './StopRow.vue'
import TripRow from './TripRow.vue'
import './list-row.css'

defineProps<{
  shown: EvaluatedPlan
  row: Row
  hasMenu: boolean
  remedies: Record<CauseCode, MenuAction[]>
}>()
defineEmits<{ menu: [event: MouseEvent] }>()

const PAUSE_ICONS: Record<string, Component> = { break: Coffee, reload: PackagePlus, wait: Hourglass }
</script>

<template>
  <div
    class="list-row"
    :class="[
      `is-${row.kind}`,
      row.kind === 'depot' && row.activity.kind,
      row.kind === 'trip' && 'depart',
      { railed: row.level > 1 && row.selection.vehicle && !(row.kind === 'pause' && row.newTrip) },
    ]"
    :style="{ '--route': row.selection.vehicle && routeColour(row.selection.vehicle) }"
    role="treeitem"
    :aria-level="row.level"
    :aria-expanded="row.open"
  >
    <RouteRow
      v-if="row.kind === 'route'"
      :day="shown.day"
      :row
      :broken-down="isBrokenDown(shown.plan, row.route.vehicle)"
    />
    <TripRow v-else-if="row.kind === 'trip'" :day="shown.day" :row />
    <StopRow v-else-if="row.kind === 'stop'" :shown :row />
    <OrderRow v-else-if="row.kind === 'order'" :shown :part="row.part" />
    <span v-else-if="row.kind === 'depot'" class="grow muted small truncate" :title="row.text">{{ row.text }}</span>
    <template v-else-if="row.kind === 'pause'">
      <component :is="PAUSE_ICONS[row.activity.kind]" class="muted" :size="13" aria-hidden="true" />
      <span class="grow muted small truncate" :title="row.text">{{ row.text }}</span>
    </template>
    <template v-else-if="row.kind === 'ferry'">
      <Ship class="muted" :size="13" aria-hidden="true" />
      <span class="grow muted small truncate">Ferry crossing: check its times</span>
    </template>
    <template v-else-if="row.kind === 'violation'">
      <TriangleAlert :size="13" aria-hidden="true" />
      <span class="words" :title="row.message">{{ row.message }}</span>
    </template>
    <template v-else-if="row.kind === 'broken-down'">
      <Wrench class="muted" :size="14" aria-hidden="true" />
      <RouteBadge :vehicle="row.vehicle.vehicle" colour="#667080" :aria-hidden="!row.vehicle.name" />
      <div class="grow">
        <div class="truncate">{{ vehicleName(row.vehicle) }}</div>
        <div class="muted small">Broken down</div>
      </div>
    </template>
    <template v-else-if="row.kind === 'unassigned'">
      <ChevronRight class="chevron" :size="14" aria-hidden="true" />
      <strong>Unassigned</strong>
      <span class="badge danger">{{ formatCount(row.orders, 'order') }}</span>
    </template>
    <template v-else-if="row.kind === 'left'">
      <CircleX class="bad" :size="16" aria-hidden="true" />
      <div class="grow">
        <div class="line">
          <span class="grow truncate">{{ customerName(shown.day, row.customer) }}</span>
          <StopAmounts :day="shown.day" :parts="row.parts" />
        </div>
        <div class="muted small truncate">{{ leftText(shown.day, row) }}</div>
      </div>
    </template>
    <div v-else class="grow">
      <p class="words" :title="row.message">{{ row.message }}</p>
      <div v-if="row.advises" class="remedies">
        <button
          v-for="remedy in remedies[row.cause]"
          :key="remedy.label"
          class="link"
          type="button"
          tabindex="-1"
          @click.stop="remedy.run()"
        >
          {{ remedy.label }}
        </button>
      </div>
    </div>
    <IconButton
      v-if="hasMenu && row.kind !== 'reason'"
      class="more"
      :icon="Ellipsis"
      label="Actions"
      small
      tabindex="-1"
      @click.stop="$emit('menu', $event)"
    />
  </div>
</template>
