import { ipcMain, type BrowserWindow } from 'electron'
import * as z from 'zod'
import { validate } from '../service/validate'
import { REQUEST_CHANNEL, type DesktopRequests } from '../wire/bridge'
import { replyTo } from '../wire/reply'
import { bytesSchema } from '../wire/schemas'
import { APP_URL } from './scheme'

type Name = keyof DesktopRequests
type Argument<Request extends Name> = Parameters<DesktopRequests[Request]>[0]

export type Handlers = {
  [Request in Name]: (argument: Argument<Request>) => Promise<ReturnType<DesktopRequests[Request]>>
}

const SCHEMAS: { [Request in Name]: z.ZodType<Argument<Request>> } = {
  call: z.object({ name: z.string(), input: bytesSchema }),
  saveFile: z.object({ fileName: z.string(), bytes: bytesSchema }),
  savePdf: z.object({ fileName: z.string() }),
  pickLargeFile: z.object({ title: z.string(), extensions: z.array(z.string().regex(/^\w+$/)) }),
  takeOpenedFile: z.undefined(),
}
const nameSchema = z.enum(Object.keys(SCHEMAS) as Name[])

/** The only entry from the page into the main process. It accepts only our own page in our own window. */
export function openGate(window: BrowserWindow, handlers: Handlers): void {
  const run = <Request extends Name>(name: Request, argument: unknown) =>
    handlers[name](validate<z.ZodType<Argument<Request>>>(SCHEMAS[name], argument))

  ipcMain.handle(REQUEST_CHANNEL, ({ sender, senderFrame }, name: unknown, argument: unknown) => {
    const isOurPage =
      sender === window.webContents && senderFrame?.parent === null && senderFrame.url.startsWith(APP_URL)
    if (!isOurPage) throw new Error('Only the Splitload page may ask this.')
    return replyTo(() => run(validate(nameSchema, name), argument))
  })
}
