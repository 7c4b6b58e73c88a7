import { defineStore } from 'pinia'
import { ref } from 'vue'

export type View = 'orders' | 'plan' | 'compare' | 'fleet'
export type SetupSection = 'depot' | 'fleet' | 'rules' | 'distances' | 'search' | 'settings'

export const useNavigation = defineStore('navigation', () => {
  const view = ref<View>('orders')
  /** Undefined while the set-up dialog is closed. */
  const setupSection = ref<SetupSection>()

  /** The fleet has a view of its own. */
  function openSetup(section: SetupSection = 'depot') {
    setupSection.value = section === 'fleet' ? undefined : section
    if (section === 'fleet') view.value = 'fleet'
  }

  return { view, setupSection, openSetup }
})
