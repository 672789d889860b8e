// How numbers and long text are spelled.

export const number = value => value.toLocaleString('en-US');

export const count = (value, one, many = `${one}s`) => `${number(value)} ${value === 1 ? one : many}`;

export const percent = share => `${Math.round(100 * share)}%`;

export function cut(text, length) {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

/** The splits, merges and redistributions among a statement's totals. */
export function reshapings(totals) {
  return [[totals.splits, 'split'], [totals.merges, 'merge'], [totals.redistributions, 'redistribution']]
    .filter(([value]) => value > 0)
    .map(([value, noun]) => count(value, noun));
}
