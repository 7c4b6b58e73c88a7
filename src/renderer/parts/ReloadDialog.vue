<script setup lang="ts">
import { ref } from 'vue'
import type { Minutes } from '../../domain/model'
import { FormDialog, FormField, NumberInput } from '../ui'

defineProps<{ title: string; action: string; submit(reload?: Minutes): unknown }>()
const reload = ref<Minutes | undefined>(20)
</script>

<template>
  <FormDialog :title :action :submit="() => submit(reload)">
    <FormField label="Time to reload" hint="At the depot, between two trips.">
      <NumberInput v-model="reload" required :min="0" suffix="min" autofocus />
    </FormField>
  </FormDialog>
</template>
