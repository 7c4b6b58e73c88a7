import { InputError } from '../../domain/input-error'
import type { CallInput, CallName, CallResult, EventName, Events } from '../../service/api'
import type { DesktopBridge, NamedFile, Upload } from '../../wire/bridge'
import type { MenuCommand } from '../../wire/commands'
import { decode, encode } from '../../wire/codec'
import { unwrap, type Reply } from '../../wire/reply'
import { connectOverHttp } from './browser'
import type { Connection, LargeFileChoice, Notices } from './connection'
import { connectToDesktop } from './desktop'

type Topics = Events & { menu: MenuCommand; connection: boolean; opened: undefined }
type Unsubscribe = () => void

const bridge = (globalThis as { splitload?: DesktopBridge }).splitload
export const isDesktop = bridge !== undefined

// An EventTarget keeps one listener's error from reaching the others or the stream.
const topics = new EventTarget()
const publish = (topic: string, detail: unknown) => void topics.dispatchEvent(new CustomEvent(topic, { detail }))

const notices: Notices = {
  event(encoded) {
    const { name, payload } = decode(encoded) as { name: EventName; payload: unknown }
    publish(name, payload)
  },
  command: (command) => publish('menu', command),
  opened: () => publish('opened', undefined),
  connection: (online) => publish('connection', online),
}

let connection: Connection | undefined
const host = () => (connection ??= bridge ? connectToDesktop(bridge, notices) : connectOverHttp(notices))

function subscribe<Topic extends keyof Topics>(topic: Topic, listener: (payload: Topics[Topic]) => void): Unsubscribe {
  const handler = (event: Event) => listener((event as CustomEvent).detail)
  topics.addEventListener(topic, handler)
  return () => topics.removeEventListener(topic, handler)
}

type Arguments<Name extends CallName> = undefined extends CallInput<Name> ? [CallInput<Name>?] : [CallInput<Name>]

/** Rejects with an `InputError` or a `Failure`. */
export async function call<Name extends CallName>(name: Name, ...[input]: Arguments<Name>): Promise<CallResult<Name>> {
  return unwrap(decode(await host().call(name, encode(input))) as Reply<CallResult<Name>>)
}

export const on = <Name extends EventName>(name: Name, listener: (payload: Topics[Name]) => void): Unsubscribe =>
  subscribe(name, listener)

export const onMenu = (listener: (command: MenuCommand) => void): Unsubscribe => subscribe('menu', listener)

/** In a browser, tells when the server goes away or comes back. */
export const onConnection = (listener: (online: boolean) => void): Unsubscribe => subscribe('connection', listener)

/** Hands over the files that the system asks the desktop app to open, one at a time, from the start of the app on. */
export function onOpenedFile(open: (file: File) => Promise<void>, onError: (error: unknown) => void): Unsubscribe {
  async function openNext(): Promise<void> {
    try {
      const file = await host().takeOpenedFile?.()
      if (!file) return
      await open(new File([file.bytes as Uint8Array<ArrayBuffer>], file.fileName))
    } catch (error) {
      onError(error)
      // Only a file that cannot be read leaves others worth trying.
      if (!(error instanceof InputError)) return
    }
    await openNext()
  }
  void openNext()
  return subscribe('opened', openNext)
}

/** False when the user cancels. */
export const saveFile = (file: NamedFile): Promise<boolean> => host().saveFile(file)

/** Saves the page as its print styles show it. False when the user cancels. */
export const savePdf = (fileName: string): Promise<boolean> => host().savePdf(fileName)

export const pickLargeFile = (choice: LargeFileChoice): Promise<Upload | undefined> => host().pickLargeFile(choice)
