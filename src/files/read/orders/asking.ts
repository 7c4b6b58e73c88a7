import { describeCustomer, questionText, type Question } from '../../../domain/customers/questions'
import type { Detail } from '../../../domain/customers/details'
import type { Field, ImportProblem } from '../../../domain/parsing/import'
import { quote } from '../problems'
import { POSITION_FIELDS, rowProblem } from './order-row'
import type { RowGroup } from './row-groups'

export const DETAIL_FIELDS: Record<Detail, Field[]> = {
  name: ['name', 'customer'],
  address: ['address', 'city'],
  position: POSITION_FIELDS,
  hours: ['window_start', 'window_end', 'window'],
  serviceMinutes: ['service_minutes'],
  maxVisits: ['max_visits'],
  phone: ['phone'],
}

type Asked<Kind = Question> = Kind extends Question ? Omit<Kind, 'key' | 'given' | 'answer'> : never

const MOST_NAMED = 3

/** What happens to the day when nobody answers. */
function outcomeOf(question: Question): string {
  if (question.kind === 'correction') return "The file's value is used for this day."
  if (question.kind === 'address')
    return question.given.position
      ? "The file's position is used for this day."
      : 'It stays at the old position until you answer this in the app.'
  if (question.assumed) return `It is planned as ${quote(describeCustomer(question.assumed))}.`
  if (question.candidates.length === 1) return 'It is planned as a customer of its own.'
  const candidates = question.candidates.slice(0, MOST_NAMED).map((each) => quote(describeCustomer(each)))
  return `It is planned as a customer of its own, but may be ${candidates.join(' or ')}.`
}

/** Collects an import's questions. Without `answers` there is nobody to ask, so each is a warning too. */
export class Asker {
  readonly questions: Question[] = []
  private readonly answers: Map<string, string>

  constructor(
    private readonly given: [string, string][] | undefined,
    private readonly problems: ImportProblem[],
  ) {
    this.answers = new Map(given)
  }

  get canAsk(): boolean {
    return this.given !== undefined
  }

  /** The user's answer, if it is one of `choices`. */
  ask<Answer extends string>({ given, rows }: RowGroup, asked: Asked, choices: Answer[]): Answer | undefined {
    // Their errors come first, and may yet leave them out.
    if (rows.every((row) => row.failed)) return undefined
    const detail = asked.kind === 'correction' ? asked.detail : asked.kind === 'address' ? 'address' : 'name'
    const key = JSON.stringify([asked.kind, detail, given, asked.kind !== 'identity' && asked.known.id])
    const answer = choices.find((choice) => choice === this.answers.get(key))
    const question: Question = { ...asked, key, given, answer }
    this.questions.push(question)
    if (!this.canAsk) {
      const message = `${questionText(question)} ${outcomeOf(question)}`
      this.problems.push({ ...rowProblem(rows[0], 'warning', DETAIL_FIELDS[detail], message), question: key })
    }
    return answer
  }
}
