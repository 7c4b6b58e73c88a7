<script setup lang="ts">
import { shortcutOf, useCommand } from '../state/commands'
import { useNavigation, type View } from '../state/navigation'

const TABS: { view: View; label: string }[] = [
  { view: 'orders', label: 'Orders' },
  { view: 'plan', label: 'Plan' },
  { view: 'compare', label: 'Compare' },
  { view: 'fleet', label: 'Fleet' },
]

const navigation = useNavigation()
for (const { view } of TABS) useCommand(`view-${view}`, () => (navigation.view = view))
</script>

<template>
  <nav aria-label="Views">
    <button
      v-for="{ view, label } in TABS"
      :key="view"
      type="button"
      class="plain-button"
      :aria-current="navigation.view === view ? 'page' : undefined"
      :title="shortcutOf(`view-${view}`)"
      @click="navigation.view = view"
    >
      {{ label }}
    </button>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  align-self: stretch;
}

button {
  padding: 0 14px;
  outline-offset: -4px;
  color: var(--text-muted);
  font-weight: 500;
}

button:hover,
button[aria-current] {
  color: var(--text);
}

button[aria-current] {
  box-shadow: inset 0 -2px var(--accent-text);
}
</style>
