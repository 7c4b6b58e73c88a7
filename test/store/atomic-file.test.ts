import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { checkWritable, writeAtomically } from '../../src/store/atomic-file'
import { whileReadOnly } from '../support/read-only'
import { tempDir, tempFile } from '../support/temp'

vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>()
  return { ...real, rename: vi.fn(real.rename) }
})

test('a file that Excel holds open on Windows is named as the cause, and stays as it was', async () => {
  const path = tempFile('plan.xlsx', 'old')
  vi.mocked(rename).mockRejectedValueOnce(Object.assign(new Error('operation not permitted'), { code: 'EPERM' }))
  await expect(writeAtomically(path, 'new')).rejects.toThrow(`${path} cannot be written: it is open in another program`)
  expect([readdirSync(dirname(path)), readFileSync(path, 'utf8')]).toEqual([['plan.xlsx'], 'old'])
})

test('a write that fails halfway leaves the old file and nothing else', async () => {
  const path = tempFile('plan.csv', 'old')
  function* untilTheDiskIsFull() {
    yield 'half of the new'
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' })
  }
  await expect(writeAtomically(path, untilTheDiskIsFull())).rejects.toThrow(
    `${path} cannot be written: the disk is full.`,
  )
  expect([readdirSync(dirname(path)), readFileSync(path, 'utf8')]).toEqual([['plan.csv'], 'old'])
})

test('a folder, or a place in a missing one, is refused beforehand', async () => {
  await expect(checkWritable(tempDir())).rejects.toThrow('it is a folder')
  await expect(checkWritable(join(tempDir(), 'missing', 'plan.csv'))).rejects.toThrow('its folder does not exist')
})

describe.skipIf(process.platform === 'win32')('on POSIX', () => {
  test('a private file stays private, and a link stays a link', async () => {
    const path = tempFile('plan.csv', 'old')
    const link = join(tempDir(), 'latest.csv')
    chmodSync(path, 0o600)
    symlinkSync(path, link)
    await writeAtomically(link, 'new')
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
      'new',
      0o600,
      true,
    ])
  })

  test('a read-only folder gives a message', async () => {
    const folder = tempDir()
    await whileReadOnly(folder, () =>
      expect(writeAtomically(join(folder, 'plan.csv'), 'new')).rejects.toThrow('read-only'),
    )
  })
})
