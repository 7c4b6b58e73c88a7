<script setup lang="ts">
import { onScopeDispose, watchEffect } from 'vue'
import { pageRules } from './page-rules'
import type { PrintJob } from './print-job'
import PrintPages from './PrintPages.vue'

/** While this is mounted, printing the window gives these pages in place of the app. */
const { job } = defineProps<{ job: PrintJob }>()

const rules = document.head.appendChild(document.createElement('style'))
watchEffect(() => (rules.textContent = pageRules(job)))
onScopeDispose(() => rules.remove())
</script>

<template>
  <Teleport to="body">
    <div class="print-copy"><PrintPages :job="job" /></div>
  </Teleport>
</template>

<style>
@media screen {
  .print-copy {
    display: none;
  }
}

@media print {
  :root:has(.print-copy) {
    color-scheme: light;
  }

  /* An open dialog locks the body with inline styles, which would cut off all but the first page. */
  body:has(.print-copy) {
    margin: 0 !important;
    padding: 0 !important;
    overflow: visible !important;
    background: none;
  }

  body:has(.print-copy) > :not(.print-copy) {
    display: none !important;
  }

  /* A border on the very edge of the page would lose half its width. */
  .print-copy {
    padding: 0 1px;
  }

  .print-copy .paper + .paper {
    break-before: page;
  }
}
</style>
