<script setup lang="ts">
import { ref } from 'vue'
import type { Named, Route } from '../../../domain/model'
import { FormDialog, FormField, TextInput } from '../../ui'
import { useActionsStore } from './actions-store'

const { route } = defineProps<{ route: Named<Route> }>()
const actions = useActionsStore()
const name = ref(route.name ?? '')
</script>

<template>
  <FormDialog
    :title="`Name vehicle ${route.vehicle}`"
    action="Save"
    :submit="() => actions.name(route.vehicle, name)"
    @close="actions.naming = undefined"
  >
    <FormField
      label="Vehicle or driver"
      hint="Shown in the list and on the route sheet. The name of a spare vehicle or its driver gives the route to that vehicle."
    >
      <TextInput v-model="name" eager autofocus maxlength="80" />
    </FormField>
  </FormDialog>
</template>
