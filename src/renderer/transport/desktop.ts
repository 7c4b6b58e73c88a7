import type { DesktopBridge } from '../../wire/bridge'
import { unwrap } from '../../wire/reply'
import type { Connection, Notices } from './connection'

export function connectToDesktop(bridge: DesktopBridge, notices: Notices): Connection {
  bridge.listen((notice) => {
    if ('event' in notice) notices.event(notice.event)
    else if ('command' in notice) notices.command(notice.command)
    else notices.opened()
  })
  return {
    call: async (name, input) => unwrap(await bridge.request('call', { name, input })),
    saveFile: async ({ fileName, bytes }) => unwrap(await bridge.request('saveFile', { fileName, bytes })),
    savePdf: async (fileName) => unwrap(await bridge.request('savePdf', { fileName })),
    pickLargeFile: async ({ title, extensions }) =>
      unwrap(await bridge.request('pickLargeFile', { title, extensions: [...extensions] })),
    takeOpenedFile: async () => unwrap(await bridge.request('takeOpenedFile', undefined)),
  }
}
