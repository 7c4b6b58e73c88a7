<script setup lang="ts">
import { X } from '@lucide/vue'
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui'
import IconButton from '../buttons/IconButton.vue'

const { size = 'medium' } = defineProps<{
  title: string
  description?: string
  size?: 'small' | 'medium' | 'large' | 'full'
  flush?: boolean
}>()
const open = defineModel<boolean>('open', { required: true })

function focusPreferred(event: Event) {
  const preferred = (event.target as HTMLElement).querySelector<HTMLElement>('[autofocus]')
  if (!preferred) return
  event.preventDefault()
  preferred.focus()
  if (preferred instanceof HTMLInputElement) preferred.select()
}
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay class="scrim">
        <!-- A stray click beside the dialog must not throw away what was typed in it. -->
        <DialogContent
          class="dialog"
          :class="`size-${size}`"
          v-bind="description ? {} : { 'aria-describedby': undefined }"
          @open-auto-focus="focusPreferred"
          @interact-outside.prevent
        >
          <div class="head">
            <DialogTitle class="title">{{ title }}</DialogTitle>
            <DialogDescription v-if="description" class="muted">{{ description }}</DialogDescription>
          </div>
          <div v-if="$slots.default" class="body" :class="{ flush }"><slot /></div>
          <div v-if="$slots.footer" class="foot row"><slot name="footer" /></div>
          <DialogClose as-child><IconButton class="close" :icon="X" label="Close" /></DialogClose>
        </DialogContent>
      </DialogOverlay>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.scrim {
  position: fixed;
  inset: 0;
  z-index: var(--layer-dialog);
  display: flex;
  align-items: center;
  justify-content: center;
  padding: var(--space-5);
  background: var(--scrim);
}

@media (height < 700px) {
  .scrim {
    padding: var(--space-2);
  }
}

.dialog {
  position: relative;
  display: flex;
  flex-direction: column;
  max-width: 100%;
  max-height: 100%;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  outline: none;
  background: var(--surface);
  box-shadow: var(--shadow);
}

.size-small {
  width: 420px;
}

.size-medium {
  width: 620px;
}

.size-large {
  width: 1040px;
}

.size-full {
  width: 1400px;
  height: 900px;
}

.head {
  display: grid;
  gap: var(--space-1);
  padding: 14px 48px 14px var(--space-4);
  overflow-wrap: anywhere;
}

.title {
  font-size: var(--text-large);
}

.close {
  position: absolute;
  top: 10px;
  right: 10px;
}

.body {
  flex: 1 1 auto;
  min-height: 0;
  padding: 2px var(--space-4) var(--space-4);
  overflow: auto;
  isolation: isolate;
}

.flush {
  padding: 0;
  border-top: 1px solid var(--border);
}

.foot {
  justify-content: flex-end;
  padding: 10px var(--space-4);
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
}
</style>
