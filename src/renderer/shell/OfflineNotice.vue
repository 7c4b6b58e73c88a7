<script setup lang="ts">
import { ref } from 'vue'
import { reconnect } from '../transport'
import { AppBanner, AppButton, TextInput, useTask } from '../ui'

const address = ref('')
const { run, error } = useTask(async () => reconnect(address.value))
const command = `splitload serve --port ${location.port}`
</script>

<template>
  <AppBanner flush tone="danger" title="Splitload is not answering.">
    Keep this page open: your changes are saved as soon as it answers. If it has stopped, run
    <code>{{ command }}</code> and paste the address that it prints. {{ error }}
    <template #actions>
      <form class="row" @submit.prevent="run">
        <TextInput v-model="address" eager aria-label="New address" placeholder="New address" />
        <AppButton type="submit">Reconnect</AppButton>
      </form>
    </template>
  </AppBanner>
</template>
