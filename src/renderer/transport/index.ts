import type { CallResult } from '../../service/api'

export type * from '../../service/api'
export type { Upload } from '../../wire/bridge'
export type { MenuCommand } from '../../wire/commands'
export { Failure } from '../../wire/failure'
export * from './host'
export * from './solve'

export type AppInfo = CallResult<'app.info'>
export { reconnect } from './browser'
export { copyText } from './clipboard'
