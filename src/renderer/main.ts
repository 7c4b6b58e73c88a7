// First, so that components' own styles come after it.
import './ui/styles/base.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './shell/App.vue'
import { reportUncaught } from './state/uncaught'

const app = createApp(App).use(createPinia())
app.config.errorHandler = reportUncaught
addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  reportUncaught(event.reason)
})
app.mount('#app')
