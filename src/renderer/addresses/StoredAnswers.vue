<script setup lang="ts">
import { ref } from 'vue'
import { call } from '../transport'
import { formatCount, toastError } from '../ui'

const count = ref(0)
call('addresses.countCached').then((stored) => (count.value = stored), toastError)

async function clear() {
  await call('addresses.clearCache')
  count.value = 0
}
</script>

<template>
  <p v-if="count > 0" class="muted small">
    {{ formatCount(count, 'answer of a server is stored.', 'answers of a server are stored.') }}
    <button class="link" type="button" @click="clear">Clear the stored answers</button>
  </p>
</template>
