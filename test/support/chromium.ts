import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]

const DISABLED_FEATURES = [
  // Chromium prepares these hidden pages for each new window, which costs over a second of CPU in every test.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'PreloadTopChromeWebUI', 'SpareRendererForSitePerProcess'],
  // This list replaces Playwright's, so it repeats those that affect the tests.
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'MediaRouter', 'PaintHolding'],
]

function findChromium() {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  return process.env.CHROMIUM_PATH || [chromium.executablePath(), ...onPath, ...USUAL_PLACES].find(existsSync)
}

/** Debian's package comes first where we may install it, since firewalls often stop Playwright's download. */
export function ensureChromium() {
  const asRoot = process.getuid?.() === 0 && existsSync('/etc/debian_version')
  const installers = [
    ...(asRoot ? ['apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium'] : []),
    'npx playwright install --no-shell chromium',
  ]
  for (const installer of installers) if (!findChromium()) spawnSync(installer, { shell: true, stdio: 'inherit' })
  const found = findChromium()
  if (!found) throw new Error('The browser tests need Chromium or Chrome. Install one, or set CHROMIUM_PATH.')
  return found
}

export const launchChromium = () =>
  chromium.launch({
    executablePath: ensureChromium(),
    // Without a UTF-8 locale, Chromium cannot give a download a name with accents.
    env: { LANG: 'C.UTF-8', ...process.env },
    // No name but loopback resolves, so not even a mistake can reach another machine.
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      '--no-proxy-server',
      '--disable-quic',
      `--disable-features=${DISABLED_FEATURES.join()}`,
    ],
  })
