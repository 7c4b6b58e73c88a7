<script setup lang="ts">
import { AppBanner, AppButton } from '../ui'
import { useDamage } from './use-damage'

const { damage, backupFault, busy, searched, repair, discard, backUp } = useDamage()
</script>

<template>
  <AppBanner v-if="damage" flush tone="danger" title="Some saved data is damaged.">
    <template v-if="searched">No backup has a good copy of {{ damage }}.</template>
    <template v-else>It affects only {{ damage }}.</template>
    <template #actions>
      <AppButton v-if="searched" small :busy="busy" @click="discard">Remove it…</AppButton>
      <AppButton v-else small variant="primary" :busy="busy" @click="repair">Restore from a backup</AppButton>
    </template>
  </AppBanner>
  <AppBanner v-if="backupFault" flush tone="warning">
    {{ backupFault }}
    <template #actions><AppButton small :busy="busy" @click="backUp">Try again</AppButton></template>
  </AppBanner>
</template>
