// What all figures share: their size, type and colours, and how they write a number.

export const PAGE_BOX = {width: 540, height: 450};
export const FONT = 'Helvetica, Arial, sans-serif';
export const INK = '#1b1f24';
export const PALE_INK = '#555d68';
export const RULE = '#d5d9df';
export const GROUND = '#f1ece1';
// Okabe and Ito's colours, which stay distinct under colour blindness.
export const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#7a5c3e', '#777777'];

/** @type {(value: number | string, digits?: number) => string} */
export const brief = (value, digits = 5) => String(Number(Number(value).toPrecision(digits))).replace('-', '−');

/** @param {(number | null)[]} values */
export const finite = values => values.filter(value => value !== null);

/** @param {(number | null)[]} values */
export function highest(values) {
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) most = Math.max(most, values[i] ?? most);
  return most;
}

/** @param {(number | null)[]} values */
export function lowest(values) {
  let least = Infinity;
  for (let i = 0; i < values.length; i++) least = Math.min(least, values[i] ?? least);
  return least;
}

/**
 * The largest of 1, 2 or 5 times a power of ten that is no larger.
 * @param {number} value
 */
export function roundDown(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
}
