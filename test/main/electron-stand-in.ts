/**
 * As much of Electron as the host uses, with its documented message shapes and rules of order.
 * It is strict: anything else that the host touches is an error.
 */
import { fork } from 'node:child_process'
import { EventEmitter } from 'node:events'
import { existsSync } from 'node:fs'
import { vi } from 'vitest'

const SHIM = new URL('./utility-shim.js', import.meta.url).href
const ACCELERATOR = /^(CmdOrCtrl\+)(Shift\+)?([A-Z0-9,.]|Enter)$/

function strict(name, object) {
  return new Proxy(object, {
    get(target, key) {
      if (typeof key === 'symbol' || key === 'then' || key in target) return target[key]
      throw new Error(`The stand-in has no ${name}.${key}`)
    },
  })
}

function emitter(name, events, members) {
  const target = new EventEmitter()
  for (const method of ['on', 'once'])
    target[method] = (event, listener) => {
      if (!events.includes(event)) throw new Error(`The stand-in's ${name} has no event "${event}"`)
      return EventEmitter.prototype[method].call(target, event, listener)
    }
  return strict(name, Object.assign(target, members))
}

export function electronStandIn({ hasLock = true, documents, switches = [], dark = false }) {
  /** What the host has asked for, for the tests to look at. */
  const seen = { paths: { documents }, schemes: [], protocols: {}, windows: [], children: [], exposed: {}, ipc: {} }
  seen.systemFetch = vi.fn()
  seen.redirect = 'http://elsewhere.invalid/'
  let ready = false
  const when =
    (wanted, work) =>
    (...args) => {
      if (ready !== wanted) throw new Error(`This must be called ${wanted ? 'after' : 'before'} the app is ready`)
      return work(...args)
    }

  const app = emitter(
    'app',
    ['web-contents-created', 'window-all-closed', 'will-quit', 'second-instance', 'open-file'],
    {
      commandLine: { hasSwitch: (name) => switches.includes(name) },
      setAboutPanelOptions: (options) => (seen.about = options),
      name: 'Splitload',
      isPackaged: true,
      getVersion: () => '1.2.3',
      getPath: (name) => seen.paths[name],
      setPath: when(false, (name, path) => {
        if (!existsSync(path)) throw new Error(`${path} does not exist`)
        seen.paths[name] = path
      }),
      requestSingleInstanceLock: () => {
        seen.lockedFolder = seen.paths.userData
        return hasLock
      },
      whenReady: () => new Promise((resolve) => setImmediate(() => resolve(void (ready = true)))),
      quit: vi.fn(() => void app.emit('will-quit', {})),
    },
  )

  const ipcRenderer = emitter('ipcRenderer', ['splitload:notice'], {
    invoke: (channel, ...args) =>
      invokeFrom(seen.windows[0].webContents.mainFrame, seen.windows[0].webContents, channel, ...args),
  })

  /** Values are cloned both ways, and of an error only its text survives. */
  async function invokeFrom(senderFrame, sender, channel, ...args) {
    try {
      return structuredClone(await seen.ipc[channel]({ type: 'frame', sender, senderFrame }, ...structuredClone(args)))
    } catch (error) {
      throw new Error(`Error invoking remote method '${channel}': ${error}`, { cause: error })
    }
  }

  function BrowserWindow(options) {
    if (!ready) throw new Error('Cannot create BrowserWindow before app is ready')
    let destroyed = false
    let background = options.backgroundColor
    const mainFrame = { url: '', parent: null }
    const webContents = emitter(
      'webContents',
      ['will-navigate', 'context-menu', 'will-prevent-unload', 'render-process-gone'],
      {
        mainFrame,
        setWindowOpenHandler: (handler) => (seen.openWindow = handler),
        send(channel, message) {
          if (destroyed) throw new Error('Object has been destroyed')
          ipcRenderer.emit(channel, { sender: ipcRenderer, ports: [] }, structuredClone(message))
        },
        printToPDF: async () => {
          seen.paper = background
          return Buffer.from('%PDF-1.7')
        },
        executeJavaScript: async (_code, userGesture) => void (seen.activated = userGesture),
        reload: vi.fn(),
      },
    )
    const window = emitter('BrowserWindow', ['session-end'], {
      getBackgroundColor: () => background,
      setBackgroundColor: (colour) => (background = colour),
      options,
      webContents,
      async loadURL(url) {
        const response = await seen.protocols[new URL(url).protocol.slice(0, -1)](new Request(url))
        if (!response.ok)
          throw Object.assign(new Error(`ERR_FILE_NOT_FOUND loading '${url}'`), { code: 'ERR_FILE_NOT_FOUND' })
        mainFrame.url = url
      },
      isDestroyed: () => destroyed,
      destroy() {
        destroyed = true
        app.emit('window-all-closed')
      },
      isMinimized: () => true,
      restore: vi.fn(),
      focus: vi.fn(),
    })
    seen.windows.push(window)
    app.emit('web-contents-created', {}, webContents)
    return window
  }

  /** A real process. Its parent gets bare messages, and it cannot be killed before it has spawned. */
  function forkUtility(modulePath, args) {
    const real = fork(modulePath, args, { serialization: 'advanced', execArgv: ['--import', SHIM] })
    const child = emitter('UtilityProcess', ['spawn', 'message', 'exit', 'error'], {
      pid: undefined,
      postMessage: (message) => void real.send(structuredClone(message), () => {}),
      kill: () => child.pid !== undefined && real.kill('SIGTERM'),
    })
    real.on('spawn', () => Object.assign(child, { pid: real.pid }).emit('spawn'))
    real.on('message', (message) => child.emit('message', message))
    real.on('exit', (code) => Object.assign(child, { pid: undefined }).emit('exit', code ?? 9))
    seen.children.push(real)
    return child
  }

  function buildFromTemplate(template) {
    const items = template.flatMap((item) => [item, ...(item.submenu ? buildFromTemplate(item.submenu).items : [])])
    for (const { label, role, type, accelerator } of items) {
      if (!label && !role && !type) throw new TypeError('A menu item needs a label, a role or a type')
      if (accelerator && !ACCELERATOR.test(accelerator)) throw new TypeError(`Invalid accelerator ${accelerator}`)
    }
    return { items, popup: () => (seen.popup = items) }
  }

  const defaultSession = strict('session', {
    setPermissionCheckHandler: (handler) => (seen.checkPermission = handler),
    setPermissionRequestHandler: (handler) => (seen.requestPermission = handler),
    setSpellCheckerEnabled: (enabled) => (seen.spellChecker = enabled),
    webRequest: { onBeforeSendHeaders: (_filter, listener) => (seen.beforeSendHeaders = listener) },
  })

  /** A request that its server redirects to `seen.redirect`. */
  function redirectedRequest() {
    const request = new EventEmitter()
    const end = () => setImmediate(() => request.emit('redirect', 302, 'GET', seen.redirect, {}))
    return Object.assign(request, { end, abort() {} })
  }

  const modules = {
    protocol: {
      registerSchemesAsPrivileged: when(false, (schemes) => seen.schemes.push(...schemes)),
      handle: when(true, (scheme, handler) => (seen.protocols[scheme] = handler)),
    },
    session: Object.defineProperty(
      { fromPartition: when(true, () => ({ fetch: seen.systemFetch })) },
      'defaultSession',
      { get: when(true, () => defaultSession) },
    ),
    net: { request: when(true, redirectedRequest) },
    ipcMain: { handle: (channel, handler) => (seen.ipc[channel] = handler) },
    contextBridge: { exposeInMainWorld: (key, api) => (seen.exposed[key] = api) },
    utilityProcess: { fork: when(true, forkUtility) },
    Menu: { buildFromTemplate, setApplicationMenu: (menu) => (seen.menu = menu) },
    dialog: { showSaveDialog: vi.fn(), showOpenDialog: vi.fn(), showMessageBox: vi.fn(), showMessageBoxSync: vi.fn() },
    shell: { openExternal: vi.fn(async () => {}), openPath: vi.fn(async () => '') },
    nativeTheme: { shouldUseDarkColors: dark },
  }
  const guarded = Object.fromEntries(Object.entries(modules).map(([name, module]) => [name, strict(name, module)]))
  return { electron: { ...guarded, app, ipcRenderer, BrowserWindow }, seen, invokeFrom }
}
