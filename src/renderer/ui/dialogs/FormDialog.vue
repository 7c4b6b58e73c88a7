<script setup lang="ts">
import { useId } from 'vue'
import AppBanner from '../feedback/AppBanner.vue'
import AppButton from '../buttons/AppButton.vue'
import AppDialog from './AppDialog.vue'
import { useTask } from '../use-task'

/** A dialog that is open while it is mounted. It closes when `submit` succeeds, and shows why when it fails. */
const { submit, size = 'small' } = defineProps<{
  title: string
  description?: string
  action: string
  size?: 'small' | 'medium' | 'large'
  disabled?: boolean
  submit: () => unknown
}>()
const emit = defineEmits<{ close: [] }>()

const formId = useId()
const { run, busy, error } = useTask(async () => {
  await submit()
  emit('close')
})
</script>

<template>
  <AppDialog open :size="size" :title="title" :description="description" @update:open="emit('close')">
    <form :id="formId" class="stack" @submit.prevent="run">
      <slot />
      <AppBanner v-if="error" tone="danger">{{ error }}</AppBanner>
    </form>
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" :form="formId" :busy :disabled>{{ action }}</AppButton>
    </template>
  </AppDialog>
</template>
