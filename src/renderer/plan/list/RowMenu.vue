<script setup lang="ts">
import { Wrench } from '@lucide/vue'
import { ref, shallowRef, watch } from 'vue'
import type { CauseCode } from '../../../domain/model'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { AppMenu, type MenuEntry } from '../../ui'
import { useActionsStore } from '../adjust/actions-store'
import { useGroupStore } from '../adjust/group-store'
import { moveMenu, routeMenu } from '../adjust/menus'
import type { Pointer } from '../adjust/use-drag'
import type { Row } from './rows'

const props = defineProps<{ shown: EvaluatedPlan; remedies: Record<CauseCode, MenuEntry[]> }>()
defineEmits<{ closed: [] }>()
const actions = useActionsStore()
const group = useGroupStore()

function entriesFor(row: Row): MenuEntry[] {
  if (row.source) return moveMenu(props.shown, group.sourceFor(row.source), actions)
  if (row.kind === 'route') return routeMenu(props.shown, row.route, actions)
  if (row.kind === 'broken-down')
    return [{ label: 'Put back in service', icon: Wrench, run: () => actions.returnToService(row.vehicle.vehicle) }]
  return row.kind === 'reason' && row.advises ? props.remedies[row.cause] : []
}

const items = shallowRef<MenuEntry[]>([])
/** One menu serves every row, so it is anchored to a hidden button, which gets the focus when it closes. */
const place = shallowRef({ left: '0', top: '0' })
const isOpen = ref(false)
watch(
  () => props.shown.plan,
  () => (isOpen.value = false),
)

defineExpose({
  open(row: Row, { x, y }: Pointer) {
    items.value = entriesFor(row)
    place.value = { left: `${x}px`, top: `${y}px` }
    isOpen.value = items.value.length > 0
  },
})
</script>

<template>
  <AppMenu v-model:open="isOpen" :items>
    <button
      class="anchor"
      type="button"
      tabindex="-1"
      aria-label="Row actions"
      :style="place"
      @focus="$emit('closed')"
    />
  </AppMenu>
</template>

<style scoped>
.anchor {
  position: fixed;
  width: 0;
  height: 0;
  padding: 0;
  border: 0;
}
</style>
