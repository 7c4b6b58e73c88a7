<script setup lang="ts">
import type { Position } from '../../../domain/model'
import { usersDatum } from '../datum'
import ParsedInput from './ParsedInput.vue'
import { readPosition, writePosition } from './read-position'

defineProps<{ plane?: boolean }>()
const model = defineModel<Position>()
</script>

<template>
  <ParsedInput
    :placeholder="plane ? 'x, y' : usersDatum === 'wgs84' ? 'latitude, longitude' : 'longitude, latitude'"
    :value="model"
    :write="writePosition"
    :read="(text) => readPosition(text, plane)"
    @commit="model = $event"
  />
</template>
