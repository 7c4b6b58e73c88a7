<script setup lang="ts">
import { useId } from 'vue'
import { TextInput } from '../ui'

const { common = ['kg', 't', 'lb', 'pallets', 'crates', 'parcels', 'litres'] } = defineProps<{ common?: string[] }>()
const unit = defineModel<string>({ required: true })
const listId = useId()
</script>

<template>
  <TextInput v-model="unit" maxlength="20" :list="listId" :placeholder="`such as ${common[0]}`" />
  <datalist :id="listId">
    <option v-for="name in common" :key="name" :value="name" />
  </datalist>
</template>
