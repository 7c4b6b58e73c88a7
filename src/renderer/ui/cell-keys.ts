/** In a table of text boxes, Enter and the up and down arrows go to the same column of the next or last row. */
export function moveBetweenRows({ key, target, currentTarget }: KeyboardEvent): void {
  const way = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[key]
  if (!way || !(target instanceof HTMLInputElement) || target.type === 'checkbox') return
  const rows = [...(currentTarget as HTMLElement).querySelectorAll('tr, [role=row]')]
  const row = rows.findIndex((own) => own.contains(target))
  const column = [...rows[row].children].findIndex((cell) => cell.contains(target))
  rows[row + way]?.children[column]?.querySelector('input')?.focus()
}
