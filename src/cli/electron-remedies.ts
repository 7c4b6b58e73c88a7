import { dirname, join } from 'node:path'

const LINES_SHOWN = 6

/** The start of what a program said, without its stack. */
export const errorIn = (output: string): string[] =>
  output
    .split('\n')
    .filter((line) => line.trim() && !/^\s+at /.test(line))
    .slice(0, LINES_SHOWN)
    .map((line) => `  ${line.trim()}`)

export const downloadRemedy = ({ HTTPS_PROXY, https_proxy } = process.env): string[] => [
  HTTPS_PROXY || https_proxy
    ? 'The download went through the proxy in HTTPS_PROXY. Check that it allows github.com, or set ELECTRON_MIRROR.'
    : 'Behind a proxy, set HTTPS_PROXY to its address and start again. ELECTRON_MIRROR names another download site.',
]

/** None of these turns the sandbox off. */
export function startRemedy(output: string, binary: string): string[] {
  if (/running as root/i.test(output))
    return ["Chromium's sandbox does not run as root. Start Splitload as a normal user."]
  if (/shared libraries/.test(output)) return ['Install the system package that holds this library, and start again.']
  if (!/sandbox/i.test(output)) return []
  const helper = `'${join(dirname(binary), 'chrome-sandbox').replaceAll("'", "'\\''")}'`
  return [
    "This system restricts Chromium's sandbox, as Ubuntu does from 24.04. Install the .deb package, or allow it once:",
    `  sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
  ]
}
