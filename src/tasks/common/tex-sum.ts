/** `a + b + c + …` for a working: the first `most` terms of a sum that has `count`. */
export function texSum(terms: readonly string[], most: number, count: number): string {
  return [...terms.slice(0, most), ...(count > most ? ['\\dots'] : [])].join(' + ');
}
