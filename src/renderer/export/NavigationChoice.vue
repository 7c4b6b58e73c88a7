<script setup lang="ts">
import { NAVIGATION_APPS, type NavigationApp } from '../../domain/sheets/exports'
import { FormField, SelectInput } from '../ui'
import { NAVIGATION } from './navigation'

const APPS = NAVIGATION_APPS.map((value) => ({ value, label: NAVIGATION[value].name }))

const app = defineModel<NavigationApp>({ required: true })
</script>

<template>
  <FormField label="Navigation app" :hint="`Following a link sends its stops to ${NAVIGATION[app].name}.`">
    <SelectInput v-model="app" :options="APPS" />
  </FormField>
</template>
