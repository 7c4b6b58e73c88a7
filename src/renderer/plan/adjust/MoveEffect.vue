<script setup lang="ts">
import { CircleCheck, TriangleAlert } from '@lucide/vue'
import type { MovePreview } from '../../../domain/editing/move-preview'
import type { Day } from '../../../domain/model'
import { violationText } from '../../../domain/rules/messages'
import RouteBadge from '../../map/RouteBadge.vue'
import { changeText } from '../../wording/plans'

defineProps<{ day: Day; preview: MovePreview }>()
</script>

<template>
  <div class="effect">
    <span v-if="preview.changesNothing" class="muted">It is there already</span>
    <template v-else>
      <strong>{{ changeText(day, preview) }}</strong>
      <span v-for="(violation, place) in preview.violations" :key="place" class="row small rule text-danger">
        <TriangleAlert :size="13" aria-hidden="true" />
        <span class="grow">{{ violationText(day, violation) }}</span>
        <RouteBadge :vehicle="violation.vehicle" />
      </span>
      <span v-if="preview.violations.length === 0" class="row small rule text-success">
        <CircleCheck :size="13" aria-hidden="true" />{{ preview.fixes ? 'Fixes the broken rules' : 'Breaks no rule' }}
      </span>
    </template>
  </div>
</template>

<style scoped>
.effect {
  display: grid;
  gap: 2px;
}
.rule {
  gap: 6px;
}
</style>
