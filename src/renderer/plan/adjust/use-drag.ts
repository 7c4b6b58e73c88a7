import { computed, onUnmounted, shallowRef, watch } from 'vue'
import { sameValue } from '../../../domain/editing/day-changes'
import { sourceRefusal, type Aim, type Attempt, type MoveSource } from '../../../domain/editing/group-moves'
import { usePlanViewStore } from '../../state/plan-view-store'
import { useActionsStore } from './actions-store'
import { tryAim } from './aiming'

/** In pixels. */
const THRESHOLD = 5
const SCROLL_EDGE = 36

export interface Pointer {
  x: number
  y: number
}

export interface DragSurface {
  aimAt(pointer: Pointer, source: MoveSource): Aim | undefined
  /** Scrolls while the pointer is near its top or bottom. */
  scroller(): HTMLElement | undefined
}

/** Dragging by pointer events, since a virtual list may remove the row that a native drag began on. */
export function useDrag({ aimAt, scroller }: DragSurface) {
  const planView = usePlanViewStore()
  const actions = useActionsStore()
  const source = shallowRef<MoveSource>()
  const pointer = shallowRef<Pointer>({ x: 0, y: 0 })
  const aim = shallowRef<Aim>()
  let listening: AbortController | undefined
  let frame = 0

  const outcome = computed((): Attempt => {
    if (!source.value || !planView.shown) return {}
    return aim.value
      ? tryAim(planView.shown, source.value, aim.value)
      : { refusal: sourceRefusal(planView.shown.day, planView.shown.plan, source.value) }
  })
  watch(outcome, ({ preview }) => (planView.preview = preview))

  function takeAim() {
    const found = source.value && aimAt(pointer.value, source.value)
    if (!sameValue(found, aim.value)) aim.value = found
  }

  function scrollNearEdge() {
    frame = requestAnimationFrame(scrollNearEdge)
    const element = scroller()
    if (!element) return
    const { x, y } = pointer.value
    const { left, right, top, bottom } = element.getBoundingClientRect()
    if (x < left || x > right || y > bottom) return
    const depth = Math.max(0, y - (bottom - SCROLL_EDGE)) - Math.max(0, top + SCROLL_EDGE - y)
    if (depth === 0) return
    element.scrollTop += depth / 3
    takeAim()
  }

  function end() {
    listening?.abort()
    cancelAnimationFrame(frame)
    source.value = aim.value = planView.preview = undefined
  }

  function drop() {
    const [picked, { preview }] = [source.value, outcome.value]
    end()
    if (picked && preview) actions.move(picked, preview)
  }

  function cancelOnEscape(event: KeyboardEvent) {
    event.stopPropagation()
    if (event.key === 'Escape') end()
  }

  function grab(start: PointerEvent, picked: MoveSource) {
    if (start.button !== 0 || start.pointerType === 'touch' || !planView.editable) return
    end()
    listening = new AbortController()
    const options = { signal: listening.signal, capture: true }
    const follow = ({ clientX: x, clientY: y }: PointerEvent) => {
      if (!source.value && Math.hypot(x - start.clientX, y - start.clientY) < THRESHOLD) return
      pointer.value = { x, y }
      if (!source.value) scrollNearEdge()
      source.value = picked
      takeAim()
    }
    addEventListener('pointermove', follow, options)
    addEventListener('pointerup', drop, options)
    addEventListener('pointercancel', end, options)
    addEventListener('keydown', cancelOnEscape, options)
  }

  // The dragged stop is known by its place in this plan, so a new plan ends the drag.
  watch(() => planView.shown?.plan, end, { flush: 'sync' })
  onUnmounted(end)
  return { source, pointer, aim, outcome, grab }
}
