import { isError, type ImportPreview, type ImportProblem } from '../../domain/parsing/import'
import { isAboutPlacing, rankWarnings, wasAccepted } from '../../domain/parsing/import-warnings'
import { causeOf, groupProblems, type Repeats } from '../../domain/problem-groups'

/** A row of the problem list: one customer's problem, or the heading of a cause that several share. */
export type ListRow =
  | { kind: 'problem'; key: string; repeats: Repeats<ImportProblem>; nested: boolean }
  | { kind: 'cause'; key: string; problems: ImportProblem[]; open: boolean }

const keyOf = ({ fileIndex, line, column, message }: ImportProblem) => `${fileIndex} ${line} ${column} ${message}`

/** Two of a kind take no more room than a heading would save. */
const FEWEST_FOLDED = 3

/** The problems as the import lists them. Doubtful positions are left to their review on the map. */
export function sortProblems({ problems, files }: ImportPreview) {
  const faults = problems.filter((problem) => !isAboutPlacing(problem) && !problem.restates)
  const warnings = rankWarnings(
    faults.filter((problem) => !isError(problem)),
    files,
  )
  return {
    errors: faults.filter(isError),
    unplaced: problems.filter((problem) => isAboutPlacing(problem) && problem.skippable),
    warnings: warnings.filter((warning) => !wasAccepted(warning, files)),
    accepted: warnings.filter((warning) => wasAccepted(warning, files)),
  }
}

/** `opened` holds the keys of the causes that the user has unfolded. */
export function listRows(problems: ImportProblem[], opened: ReadonlySet<string>): ListRow[] {
  return groupProblems(problems).flatMap((group): ListRow[] => {
    const nested = group.length >= FEWEST_FOLDED
    const rows = group.map((repeats): ListRow => ({ kind: 'problem', key: keyOf(repeats[0]), repeats, nested }))
    if (!nested) return rows
    const key = causeOf(group[0][0])
    const open = opened.has(key)
    return [{ kind: 'cause', key, problems: group.flat(), open }, ...(open ? rows : [])]
  })
}
