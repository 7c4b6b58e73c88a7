<script setup lang="ts">
import { PackageX, Plus } from '@lucide/vue'
import { useId } from 'vue'
import type { MovePreview } from '../../../domain/editing/move-preview'
import type { Day } from '../../../domain/model'
import { violationText } from '../../../domain/rules/messages'
import RouteBadge from '../../map/RouteBadge.vue'
import { changeText } from '../../wording/plans'

defineProps<{ day: Day; label: string; choices: { name: string; detail?: string; preview: MovePreview }[] }>()
const chosen = defineModel<number>({ required: true })
const id = useId()
</script>

<template>
  <div class="choices framed" role="radiogroup" :aria-label="label">
    <label v-for="({ name, detail, preview }, place) in choices" :key="place" class="row choosable">
      <input v-model="chosen" type="radio" :name="id" :value="place" :autofocus="place === chosen" />
      <RouteBadge v-if="'vehicle' in preview.destination" :vehicle="preview.destination.vehicle" aria-hidden="true" />
      <component
        :is="preview.destination.to === 'unassigned' ? PackageX : Plus"
        v-else
        class="muted"
        :size="15"
        aria-hidden="true"
      />
      <span class="name truncate" :title="name">{{ name }}</span>
      <span v-if="detail" class="detail muted small truncate">{{ detail }}</span>
      <span
        class="text-danger grow truncate small"
        :title="preview.violations[0] && violationText(day, preview.violations[0])"
        >{{ preview.violations[0] && violationText(day, preview.violations[0]) }}</span
      >
      <span class="numeric muted">{{ preview.changesNothing ? 'It is here now' : changeText(day, preview) }}</span>
    </label>
  </div>
</template>

<style scoped>
.choices {
  max-height: 274px;
  overflow-y: auto;
}
label {
  height: var(--row-height);
  padding: 0 var(--space-3) 0 var(--space-2);
}
svg {
  width: 22px;
}
.name,
.detail {
  flex: none;
  max-width: 32%;
}
</style>
