/** Whether a saved count is a whole number from 0 to `most`. */
export function isCount(count: number, most = Infinity): boolean {
  return Number.isInteger(count) && count >= 0 && !(count > most);
}
