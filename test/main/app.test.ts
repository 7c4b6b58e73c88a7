import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, rmdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { backupPath, listBackups } from '../../src/store/backups'
import { connect } from '../../src/store/database'
import { listPlans } from '../../src/store/plans'
import { SHORTCUTS } from '../../src/wire/commands'
import { ENTRIES_DIR } from '../support/built'
import { onGlobe } from '../support/planned'
import { ENDLESS_SEARCH, newScenario, ringDay, SHORT_SEARCH } from '../support/scenarios'
import { tempDir, tempFile } from '../support/temp'
import { electronStandIn } from './electron-stand-in'

/** The host, the preload script and the page's transport, joined by the stand-in. */
async function launch({ dataDir = tempDir(), mainDir = ENTRIES_DIR, commandLine = [], ...system } = {}) {
  const standIn = electronStandIn({ ...system, documents: tempDir() })
  vi.resetModules()
  vi.doMock('electron', () => standIn.electron)
  onTestFinished(() => {
    standIn.electron.app.quit()
    vi.unstubAllGlobals()
  })
  const { startApp } = await import('../../src/main/app')
  await startApp({ dataDir, mainDir, commandLine })
  await import('../../src/preload')
  vi.stubGlobal('splitload', standIn.seen.exposed.splitload)
  const page = await import('../../src/renderer/transport')
  return { ...standIn, page, dataDir, window: standIn.seen.windows[0] }
}

describe('starting', () => {
  test('opens one sandboxed, remembered window on our own scheme', async () => {
    const { seen, window, page, dataDir } = await launch()
    expect(seen.windows).toHaveLength(1)
    expect(window.options).toMatchObject({
      name: 'main',
      windowStatePersistence: true,
      webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false },
    })
    expect(seen.schemes).toMatchObject([{ scheme: 'app', privileges: { standard: true, secure: true } }])
    expect(window.webContents.mainFrame.url).toBe('app://splitload/')
    expect(await page.call('app.info')).toMatchObject({ host: 'desktop', dataDir, storage: { state: 'ready' } })
  })

  test('the built preload script is CommonJS and needs nothing that the sandbox lacks', async () => {
    const { window } = await launch()
    const script = readFileSync(window.options.webPreferences.preload, 'utf8')
    expect(script.match(/require\(.*?\)/g)).toEqual(['require("electron")'])
    expect(script).not.toMatch(/^(import|export) /m)
  })

  test('a second instance on the same data folder quits, and brings the first forward', async () => {
    const second = await launch({ hasLock: false })
    expect(second.electron.app.quit).toHaveBeenCalled()
    expect(second.seen.windows).toEqual([])
    expect(second.seen.lockedFolder).toBe(join(second.dataDir, 'electron'))

    const first = await launch()
    first.electron.app.emit('second-instance', {}, [], '/')
    expect(first.window.restore).toHaveBeenCalled()
    expect(first.window.focus).toHaveBeenCalled()
  })

  test('still opens when the data folder cannot be made, so that the page can say why', async () => {
    const { page, seen } = await launch({ dataDir: join(tempFile('file', ''), 'data') })
    onTestFinished(() => rmdirSync(seen.lockedFolder))
    expect(existsSync(seen.lockedFolder)).toBe(true)
    expect((await page.call('app.info')).storage.state).toBe('unavailable')
  })

  test('says so when the sandbox is off, and only then', async () => {
    expect((await launch()).electron.dialog.showMessageBox).not.toHaveBeenCalled()
    const { electron } = await launch({ switches: ['no-sandbox'] })
    expect(electron.dialog.showMessageBox.mock.calls[0][0].message).toContain("without Chromium's sandbox")
  })

  test('fails aloud when the page is missing', async () => {
    await expect(launch({ mainDir: new URL('nowhere/main/', ENTRIES_DIR) })).rejects.toThrow('ERR_FILE_NOT_FOUND')
  })
})

describe('the gate', () => {
  test('keeps the kind and the problems of an error', async () => {
    const { page } = await launch()
    await expect(page.call('scenarios.get', { id: 7 })).rejects.toMatchObject({
      name: 'InputError',
      problems: [{ field: 'id' }],
    })
    const scenario = await page.call('scenarios.create', newScenario())
    await expect(page.call('scenarios.save', { ...scenario, revision: 0 })).rejects.toMatchObject({ kind: 'conflict' })
  })

  test('refuses any sender but our page', async () => {
    const { invokeFrom, window, seen } = await launch()
    const { webContents } = window
    const [channel, ...otherChannels] = Object.keys(seen.ipc)
    expect(otherChannels).toEqual([])
    for (const [frame, sender] of [
      [null, webContents],
      [{ url: 'app://splitload.test/', parent: null }, webContents],
      [{ url: 'app://splitload/', parent: webContents.mainFrame }, webContents],
      [webContents.mainFrame, {}],
    ])
      await expect(invokeFrom(frame, sender, channel, 'savePdf', { fileName: 'a.pdf' })).rejects.toThrow(
        'Only the Splitload page',
      )
  })

  test('refuses unknown and malformed requests', async () => {
    const { request } = (await launch()).seen.exposed.splitload
    expect(await request('constructor', {})).toHaveProperty('problems')
    expect(await request('saveFile', { fileName: 'a.csv', bytes: 'text' })).toHaveProperty('problems')
  })

  test('gives the page two functions and no Electron object', async () => {
    const { seen } = await launch()
    expect(Object.keys(seen.exposed.splitload)).toEqual(['request', 'listen'])
    const listener = vi.fn()
    expect(seen.exposed.splitload.listen(listener)).toBeUndefined()
    await seen.menu.items.find((item) => item.id === 'print').click()
    expect(listener.mock.calls).toEqual([[{ command: 'print' }]])
  })
})

describe('the page is confined', () => {
  test('to its own files, with a content security policy', async () => {
    const { seen } = await launch()
    const get = (url) => seen.protocols.app(new Request(url))
    expect((await get('app://splitload/')).headers.get('content-security-policy')).toContain("default-src 'self'")
    for (const url of [
      'app://other/',
      'app://splitload/assets/..%2F..%2Fmain%2Fcli.js',
      'app://splitload/../main/cli.js',
    ])
      expect((await get(url)).status).toBe(404)
  })

  test('with no permissions, navigation or new windows, but for the map credit', async () => {
    const { seen, window, electron } = await launch()
    const answer = vi.fn()
    seen.requestPermission(window.webContents, 'geolocation', answer)
    expect([answer.mock.calls, seen.checkPermission(), seen.spellChecker]).toEqual([[[false]], false, false])

    const isStopped = (url) => {
      const navigation = { url, preventDefault: vi.fn() }
      window.webContents.emit('will-navigate', navigation)
      return navigation.preventDefault.mock.calls.length > 0
    }
    expect(['file:///orders.csv', 'https://example.test/', 'app://splitload/'].map(isStopped)).toEqual([
      true,
      true,
      false,
    ])
    const credit = 'https://www.openstreetmap.org/copyright'
    for (const url of [credit, 'https://www.openstreetmap.org.example.test/'])
      expect(seen.openWindow({ url })).toEqual({ action: 'deny' })
    expect(electron.shell.openExternal.mock.calls).toEqual([[credit]])
  })

  test('and names itself to tile servers', async () => {
    const send = vi.fn()
    const { seen } = await launch()
    seen.beforeSendHeaders({ requestHeaders: { Accept: 'image/png', 'User-Agent': 'Mozilla' } }, send)
    expect(send).toHaveBeenCalledWith({
      requestHeaders: {
        Accept: 'image/png',
        'User-Agent': expect.stringMatching(/^Splitload\/1\.2\.3/),
        Referer: expect.stringContaining('splitload'),
      },
    })
  })
})

describe('the menu', () => {
  test('sends every command that has a shortcut, under that shortcut', async () => {
    const { seen, page } = await launch()
    const commands = []
    await page.call('app.info')
    page.onMenu((command) => commands.push(command))
    const items = seen.menu.items.filter((item) => item.accelerator)
    for (const item of items) await item.click()
    expect(new Set(commands)).toEqual(new Set(SHORTCUTS.map(([, command]) => command)))
    expect(items.find((item) => item.id === 'redo').accelerator).toBe('CmdOrCtrl+Shift+Z')
  })

  test('gives the page a user gesture before each command, so that it may open a file dialog', async () => {
    const { seen, page } = await launch()
    await page.call('app.info')
    const activated = {}
    page.onMenu((command) => (activated[command] = seen.activated))
    const items = seen.menu.items.filter((item) => item.id)
    for (const item of items) {
      seen.activated = false
      await item.click()
    }
    expect(activated).toEqual(Object.fromEntries(items.map(({ id }) => [id, true])))
    expect(activated).toHaveProperty('import-scenario')
  })

  test('has an About with the name and the version', async () => {
    expect((await launch()).seen.about).toMatchObject({ applicationName: 'Splitload', applicationVersion: '1.2.3' })
  })

  test.each([
    ['darwin', 'Splitload'],
    ['win32', '&File'],
  ])('on %s has Settings and Quit under %s', async (platform, label) => {
    await launch()
    const { menuTemplate } = await import('../../src/main/menu')
    const holders = menuTemplate('', vi.fn(), platform).filter(({ submenu = [] }) =>
      submenu.some((item) => item.role === 'quit' || item.id === 'settings'),
    )
    expect(holders.map((menu) => menu.label)).toEqual([label])
  })
})

describe('files', () => {
  test('are saved where the user says, and the next dialog starts there', async () => {
    const { electron, page, seen } = await launch()
    const { showSaveDialog } = electron.dialog
    const folder = tempDir()
    showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(folder, 'sheets.csv') })
    expect(await page.saveFile({ fileName: '../Monday.csv', bytes: new TextEncoder().encode('a,b') })).toBe(true)
    showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(folder, 'sheets.pdf') })
    expect(await page.savePdf('Monday.pdf')).toBe(true)
    showSaveDialog.mockResolvedValueOnce({ canceled: true, filePath: '' })
    expect(await page.savePdf('Tuesday.pdf')).toBe(false)

    expect(showSaveDialog.mock.calls.map(([, options]) => options.defaultPath)).toEqual([
      join(seen.paths.documents, 'Monday.csv'),
      join(folder, 'Monday.pdf'),
      join(folder, 'Tuesday.pdf'),
    ])
    expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['a,b', '%PDF-1.7'])
  })

  test('are printed on white in dark mode, and the window stays dark', async () => {
    const { electron, page, seen, window } = await launch({ dark: true })
    electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(tempDir(), 'sheets.pdf') })
    await page.savePdf('Monday.pdf')
    expect([seen.paper, window.getBackgroundColor()]).toEqual(['#ffffff', '#111418'])
  })

  test('that the system opens reach the page: at the start, from a second instance and on a Mac', async () => {
    const [first, second, third, fourth] = ['a', 'b c', 'd', 'e'].map((name) => tempFile(`${name}.splitload`, name))
    const { electron, page } = await launch({
      commandLine: ['splitload', '--flag=x.splitload', 'gone.splitload', first],
    })
    const [opened, errors] = [[], []]
    page.onOpenedFile(
      async (file) => void opened.push(`${file.name}: ${await file.text()}`),
      (error) => errors.push(error.message),
    )
    await expect.poll(() => opened).toEqual(['a.splitload: a'])
    expect(errors).toEqual([expect.stringMatching(/gone.splitload.*no such file/)])
    electron.app.emit('second-instance', {}, ['splitload', pathToFileURL(second).href, basename(third)], dirname(third))
    electron.app.emit('open-file', { preventDefault: vi.fn() }, fourth)
    await expect.poll(() => opened.slice(1).sort()).toEqual(['b c.splitload: b c', 'd.splitload: d', 'e.splitload: e'])
  })

  test('that cannot be written give a message', async () => {
    const { electron, page } = await launch()
    electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(tempDir(), 'gone', 'a.csv') })
    await expect(page.saveFile({ fileName: 'a.csv', bytes: new Uint8Array() })).rejects.toThrow(
      'its folder does not exist',
    )
  })

  test('that are picked reach the page without their path, and are left in place', async () => {
    const { electron, page } = await launch()
    const path = tempFile('region.osm.pbf', '12345')
    electron.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [path] })
    const picked = await page.pickLargeFile({ title: 'Roads', extensions: ['pbf'] })
    expect(picked).toEqual({ uploadId: expect.any(String), name: 'region.osm.pbf', size: 5 })
    electron.app.quit()
    expect(existsSync(path)).toBe(true)
  })
})

describe('the window', () => {
  test('asks before closing over unsaved changes', async () => {
    const { window, electron } = await launch()
    const leaves = (button) => {
      const event = { preventDefault: vi.fn() }
      electron.dialog.showMessageBoxSync.mockReturnValue(button)
      window.webContents.emit('will-prevent-unload', event)
      return event.preventDefault.mock.calls.length > 0
    }
    expect([0, 1].map(leaves)).toEqual([false, true])
  })

  test('offers to reload when its page crashes', async () => {
    const { window, electron } = await launch()
    electron.dialog.showMessageBoxSync.mockReturnValue(0)
    window.webContents.emit('render-process-gone', {}, { reason: 'oom', exitCode: 1 })
    expect(window.webContents.reload).toHaveBeenCalled()
  })
})

describe('a routing server', () => {
  // The stand-in answers for this name, so nothing leaves the machine.
  const source = { kind: 'osrm', url: 'http://routing.invalid' }
  const solveOn = async (page) => {
    const { id, day } = await page.call(
      'scenarios.create',
      newScenario({ day: { ...onGlobe({ day: ringDay(2) }).day, source } }),
    )
    return page.startSolve({ scenarioId: id, day, search: SHORT_SEARCH }, () => {}).outcome
  }

  test.each([
    ['net::ERR_PROXY_CONNECTION_FAILED', 'cannot be reached: net::ERR_PROXY_CONNECTION_FAILED'],
    ['net::ERR_CONNECTION_REFUSED', 'nothing is listening there'],
    ['Redirect was cancelled', 'redirects to another address'],
  ])("is asked through Chromium's network, whose fault %s is explained", async (fault, words) => {
    const { page, seen } = await launch()
    seen.systemFetch.mockRejectedValue(new Error(fault))
    await expect(solveOn(page)).rejects.toThrow(words)
    expect(seen.systemFetch).toHaveBeenCalledWith(
      expect.stringContaining(source.url),
      expect.objectContaining({ redirect: 'manual' }),
    )
  })
})

test("the map server's redirects are followed through Chromium's network", async () => {
  // The stand-in answers for these names, so nothing leaves the machine.
  vi.stubEnv('SPLITLOAD_MAP_INDEX', 'http://maps.invalid/index.json')
  onTestFinished(() => void vi.unstubAllEnvs())
  const { page, seen } = await launch()
  const features = [{ properties: { id: 'town', name: 'Town', urls: { pbf: 'town.osm.pbf' } } }]
  seen.systemFetch.mockImplementation(async (url) => {
    if (url !== seen.redirect) throw new Error('Redirect was cancelled')
    return Response.json({ features })
  })
  expect(await page.call('maps.findRegions', { query: 'town', locale: 'en' })).toMatchObject([{ name: 'Town' }])
})

describe('the solver, in a utility process', () => {
  test('plans a day, and is gone afterwards', async () => {
    const { page, seen } = await launch()
    const { id, day } = await page.call('scenarios.create', newScenario())
    const { planned, saved } = await page.startSolve({ scenarioId: id, day, search: SHORT_SEARCH }, () => {}).outcome
    expect(planned.plan.unassigned).toEqual([])
    expect(saved.summary.vehicles).toBe(planned.plan.trips.length)
    await vi.waitUntil(() => seen.children[0].signalCode, { timeout: 30_000 })
  })

  test('ends when the window is closed during a solve', async () => {
    const { page, seen, window } = await launch()
    const { id, day } = await page.call('scenarios.create', newScenario({ day: ringDay(60) }))
    await new Promise((resolve, reject) =>
      page.startSolve({ scenarioId: id, day, search: ENDLESS_SEARCH }, resolve).outcome.catch(reject),
    )
    window.destroy()
    expect(await once(seen.children[0], 'exit')).toEqual([null, 'SIGTERM'])
  })

  test('has its best plan stored and backed up by the time that a Windows shutdown goes on', async () => {
    const { page, window, dataDir } = await launch()
    const { id, day } = await page.call('scenarios.create', newScenario({ day: ringDay(60) }))
    await new Promise((resolve, reject) =>
      page
        .startSolve({ scenarioId: id, day, search: ENDLESS_SEARCH }, ({ best }) => best && resolve(best))
        .outcome.catch(reject),
    )
    window.emit('session-end', { reasons: ['shutdown'] })
    const backup = connect(backupPath(dataDir, listBackups(dataDir)[0].name))
    onTestFinished(() => void backup.close())
    expect(listPlans(backup)).toMatchObject([{ scenarioId: id, draft: true }])
  })

  test('ends when it is killed before it has spawned', async () => {
    const { seen } = await launch()
    const { forkUtilityProcess } = await import('../../src/main/utility-process')
    forkUtilityProcess(fileURLToPath(new URL('solver-process.js', ENTRIES_DIR))).kill()
    expect(await once(seen.children[0], 'exit')).toEqual([null, 'SIGTERM'])
  })
})
