import { app, dialog, shell, type Session, type WebContents } from 'electron'
import { APP_URL } from './scheme'

/** The map's credit links here. No other link leaves the window. */
const CREDITED_SITE = 'https://www.openstreetmap.org/'

/** Chromium sends no Referer from our scheme, and OpenStreetMap's tile servers may block a request without one. */
const TILE_REFERER = 'http://splitload.localhost/'

export function guardSession(session: Session): void {
  session.setPermissionCheckHandler(() => false)
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  // The spell checker would download dictionaries.
  session.setSpellCheckerEnabled(false)
  const userAgent = `Splitload/${app.getVersion()} (desktop route planner)`
  session.webRequest.onBeforeSendHeaders({ urls: ['http://*/*', 'https://*/*'] }, ({ requestHeaders }, send) =>
    send({ requestHeaders: { ...requestHeaders, 'User-Agent': userAgent, Referer: TILE_REFERER } }),
  )
}

export function guardContents(contents: WebContents): void {
  const openIfCredited = (url: string) => {
    if (url.startsWith(CREDITED_SITE)) shell.openExternal(url).catch(console.error)
  }
  contents.on('will-navigate', (navigation) => {
    // The page may reload itself.
    if (navigation.url === APP_URL) return
    navigation.preventDefault()
    openIfCredited(navigation.url)
  })
  contents.setWindowOpenHandler(({ url }) => {
    openIfCredited(url)
    return { action: 'deny' }
  })
}

/** An AppImage turns the sandbox off by itself where the system restricts it. */
export function warnWithoutSandbox(): void {
  if (!app.commandLine.hasSwitch('no-sandbox')) return
  void dialog.showMessageBox({
    type: 'warning',
    message: "Splitload is running without Chromium's sandbox.",
    detail:
      'It was started with --no-sandbox, which an AppImage adds on Ubuntu 24.04 and later. Everything works, but ' +
      'the computer is less well protected. The .deb package keeps the sandbox on.',
  })
}
