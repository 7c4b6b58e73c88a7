<script setup lang="ts">
import { essentialsRequest as request } from '../state/essentials'
import EssentialsForm from './EssentialsForm.vue'
</script>

<template>
  <EssentialsForm v-if="request" :day="request.day" @given="request?.answer(true)" @close="request?.answer(false)" />
</template>
