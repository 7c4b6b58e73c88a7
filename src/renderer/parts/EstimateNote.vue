<script setup lang="ts">
import { computed } from 'vue'
import type { Position } from '../../domain/model'
import { describeDoubts, estimateOf } from '../../domain/roads/address-match'
import { LEVEL_LABELS } from './estimate-levels'

const props = defineProps<{ position?: Position }>()
const estimate = computed(() => estimateOf(props.position))
</script>

<template>
  <p v-if="estimate" class="small" role="status">
    <span class="badge warning">{{ LEVEL_LABELS[estimate.level] }}</span>
    Placed at {{ estimate.label }}. {{ describeDoubts(estimate.doubts) }}
  </p>
</template>
