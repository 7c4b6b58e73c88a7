<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { type Selection } from '../../state/selection'
import { formatQuantity } from '../../ui'
import { barText, plotBars, type LoadBar } from './load-bars'
import { useSize } from './use-size'

const props = defineProps<{ label: string; caption: string; unit: string; bars: LoadBar[]; chosen?: number }>()
const emit = defineEmits<{ choose: [selection: Selection] }>()

const size = useSize(useTemplateRef('canvas'))
const limits = computed(() => [...new Set(props.bars.flatMap((bar) => bar.limit ?? []))].sort((a, b) => b - a))
const area = computed(() => {
  const left = 14 + 7 * formatQuantity(limits.value[0] ?? props.bars[0].total).length
  return { left, top: 10, width: Math.max(1, size.value.width - left), height: Math.max(1, size.value.height - 30) }
})
const plot = computed(() => plotBars(props.bars, area.value))

/** Amounts on the axis, without those that would touch a larger one. */
const levels = computed(() => {
  const { y, highest } = plot.value
  const amounts = [...(limits.value.length ? limits.value : [highest]), 0]
  return amounts.filter((amount, place) => place === 0 || y(amount) - y(amounts[place - 1]) > 12)
})
const ticks = computed(() => {
  const every = Math.ceil((8 * String(props.bars.length).length + 12) / plot.value.step)
  const fits = (text: string) => text.length * 6 < plot.value.step * every
  return props.bars.flatMap(({ tick }, place) => (place % every === 0 && fits(tick) ? [{ tick, place }] : []))
})

const pointed = ref<number>()
const current = computed(() =>
  [pointed.value, props.chosen].find((place) => place !== undefined && place < props.bars.length),
)
const bar = computed(() => (current.value === undefined ? undefined : props.bars[current.value]))
const reading = computed(() => bar.value && `${bar.value.subject}: ${barText(bar.value, props.unit)}`)

function point({ clientX, currentTarget }: MouseEvent) {
  const place = Math.floor(
    (clientX - (currentTarget as Element).getBoundingClientRect().left - area.value.left) / plot.value.step,
  )
  pointed.value = place >= 0 ? Math.min(place, props.bars.length - 1) : undefined
}
const step = (way: number) =>
  (pointed.value = Math.max(0, Math.min(props.bars.length - 1, (current.value ?? -1) + way)))
const choose = () => bar.value && emit('choose', bar.value.selection)
</script>

<template>
  <figure class="column grow">
    <figcaption class="small truncate" :title="reading">
      <strong v-if="bar?.violations.length" class="bad">{{ bar.violations.join('. ') }}. </strong>
      <span :class="{ muted: !reading }">{{ reading ?? caption }}</span>
    </figcaption>
    <div
      ref="canvas"
      class="canvas"
      role="slider"
      tabindex="0"
      :aria-label="label"
      aria-valuemin="1"
      :aria-valuemax="bars.length"
      :aria-valuenow="(current ?? 0) + 1"
      :aria-valuetext="[reading ?? caption, ...(bar?.violations ?? [])].join('. ')"
      @pointermove="point"
      @pointerleave="pointed = undefined"
      @blur="pointed = undefined"
      @click="(point($event), choose())"
      @keydown.left.prevent="step(-1)"
      @keydown.right.prevent="step(1)"
      @keydown.enter="choose"
    >
      <svg v-if="size.width > 0" aria-hidden="true">
        <path class="violations" :d="plot.violations" />
        <rect
          v-if="current !== undefined"
          class="current"
          :x="plot.x(current)"
          y="4"
          :width="plot.step"
          :height="area.height + 24"
          rx="3"
        />
        <path class="deliveries" :d="plot.deliveries" />
        <path class="pickups" :d="plot.pickups" />
        <path class="excess" :d="plot.excess" />
        <template v-if="chosen !== undefined">
          <rect class="veil" :x="area.left" :y="area.top" :width="chosen * plot.step" :height="area.height" />
          <rect
            class="veil"
            :x="plot.x(chosen + 1)"
            :y="area.top"
            :width="(bars.length - chosen - 1) * plot.step"
            :height="area.height"
          />
        </template>
        <path class="axis" :d="plot.partings" />
        <path class="limit" :d="plot.limit" />
        <path class="axis" :d="`M${area.left} ${plot.y(0)}h${area.width}`" />
        <text v-for="amount in levels" :key="amount" :x="area.left - 6" :y="plot.y(amount) + 4" text-anchor="end">
          {{ formatQuantity(amount) }}
        </text>
        <text
          v-for="{ tick, place } in ticks"
          :key="`tick ${place}`"
          :class="{ bad: bars[place].violations.length }"
          :x="plot.x(place + 0.5)"
          :y="plot.y(0) + 14"
          text-anchor="middle"
        >
          {{ tick }}
        </text>
      </svg>
    </div>
  </figure>
</template>

<style scoped>
.canvas {
  position: relative;
  flex: 1;
  border-radius: var(--radius);
  cursor: pointer;
}
svg {
  position: absolute;
  width: 100%;
  height: 100%;
}
text {
  fill: var(--text-muted);
  font-size: 11px;
}
.bad {
  color: var(--danger);
  fill: var(--danger);
  font-weight: 600;
}
.deliveries {
  fill: var(--bar-delivery);
}
.pickups {
  fill: var(--bar-pickup);
}
.excess {
  fill: var(--bar-excess);
}
.violations {
  fill: var(--danger-soft);
}
.current {
  fill: var(--text);
  opacity: 0.07;
}
.veil {
  fill: var(--surface);
  opacity: 0.5;
}
.limit {
  fill: none;
  stroke: var(--text);
  stroke-dasharray: 5 3;
  stroke-width: 1.25;
}
.axis {
  stroke: var(--border-strong);
}
</style>
