import Sqlite from 'better-sqlite3'
import type { Member } from '../../maps/extract/elements'
import type { Address } from './features'

type Stored = { [Key in keyof Address]-?: Address[Key] | null } & { number: string }

/**
 * What one element of an extract says about another that comes later. A country has millions of these, so they are in
 * a temporary database, which SQLite moves to disk when it outgrows its cache.
 */
export class Notes {
  private readonly db = new Sqlite('').exec(`
    PRAGMA journal_mode = OFF; BEGIN;
    CREATE TABLE members (type TEXT, id INTEGER, street TEXT, PRIMARY KEY (type, id)) WITHOUT ROWID;
    CREATE TABLE nodes (id INTEGER PRIMARY KEY, number TEXT, street TEXT, postcode TEXT, town TEXT)`)
  private readonly saveMember = this.db.prepare('REPLACE INTO members VALUES (?, ?, ?)')
  private readonly findMember = this.db
    .prepare<[string, number], string>('SELECT street FROM members WHERE type = ? AND id = ?')
    .pluck()
  private readonly saveNode = this.db.prepare('INSERT OR IGNORE INTO nodes VALUES (?, ?, ?, ?, ?)')
  private readonly findNode = this.db.prepare<[number], Stored>('SELECT * FROM nodes WHERE id = ?')

  noteStreet({ type, id }: Member, street: string): void {
    this.saveMember.run(type, id, street)
  }

  streetOf(type: Member['type'], id: number): string | undefined {
    return this.findMember.get(type, id)
  }

  noteAddress(node: number, { number, street, postcode, town }: Address): void {
    this.saveNode.run(node, number, street, postcode, town)
  }

  addressOf(node: number): Address | undefined {
    const row = this.findNode.get(node)
    if (!row) return undefined
    const [street, postcode, town] = [row.street, row.postcode, row.town].map((text) => text ?? undefined)
    return { number: row.number, street, postcode, town }
  }

  close(): void {
    this.db.close()
  }
}
