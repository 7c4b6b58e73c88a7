import { describeCustomer, NEW_CUSTOMER, type Question } from '../../domain/customers/questions'
import type { Option } from '../ui'

/** The answers that a question allows. */
export function answersTo(question: Question): Option<string>[] {
  if (question.kind === 'identity' && question.candidates.length === 1)
    return [
      { value: question.candidates[0].id, label: 'The same' },
      { value: NEW_CUSTOMER, label: 'A new customer' },
    ]
  if (question.kind === 'identity')
    return [
      ...question.candidates.map((customer) => ({ value: customer.id, label: describeCustomer(customer) })),
      { value: NEW_CUSTOMER, label: 'A new customer' },
    ]
  if (question.kind === 'correction')
    return [
      { value: 'book', label: 'Keep mine' },
      { value: 'file', label: "Use the file's" },
    ]
  return [
    { value: 'file', label: 'It has moved' },
    { value: 'book', label: 'The book is right' },
    ...(question.mayBeNew ? [{ value: NEW_CUSTOMER, label: 'Another customer' }] : []),
  ]
}

const FOR_ALL: Option<string>[] = [
  { value: 'book', label: 'The book is right' },
  { value: 'file', label: 'The file is right' },
  { value: NEW_CUSTOMER, label: 'They are new customers' },
]

/** The answers that would settle several of the open questions at once, with those questions. */
export const answersToMany = (open: Question[]) =>
  FOR_ALL.map((answer) => ({
    ...answer,
    questions: open.filter((question) => answersTo(question).some(({ value }) => value === answer.value)),
  })).filter(({ questions }) => questions.length > 1)
