// The few figures in large type, each with its error estimate and its difference from the pinned result.
/** @import {Headline, View} from './types.js' */
import {brief} from '../report/style.js';
import {byId, element} from './dom.js';

/** @param {number} change */
const sized = change => brief(Math.abs(change) < 1 ? change.toFixed(2) : change, 3).replace('−', '');

/** @type {(own: Headline, pinned: Headline | undefined) => string} */
function difference(own, pinned) {
  if (!pinned || [...own.x, ...pinned.x].some(value => value === null)) return 'Δ –';
  const [real, imaginary] = own.x.map((value, i) => value - pinned.x[i]);
  const sign = (/** @type {number} */ change) => (change < 0 && sized(change) !== '0' ? '−' : '+');
  return `Δ ${sign(real)}${sized(real)}${imaginary === undefined ? '' : ` ${sign(imaginary)} j${sized(imaginary)}`} ${own.unit}`;
}

/** @type {(view: View, pinned: View | undefined) => void} */
export function showHeadlines(view, pinned) {
  const elsewhere = pinned && pinned.x !== view.x ? `Against the pinned result at ${brief(pinned.x, 9)} MHz` : 'Against the pinned result';
  byId('headlines').classList.toggle('compared', Boolean(pinned));
  byId('headlines').replaceChildren(...view.headlines.map(headline => element(
    'div', {className: 'headline'},
    element('dt', {title: headline.error && 'With its estimated error'}, `${headline.label} ${headline.error}`.trim()),
    element('dd', {}, headline.value),
    element('dd', {}, headline.note),
    ...(pinned ? [element('dd', {className: 'difference', title: elsewhere},
      difference(headline, pinned.headlines.find(other => other.label === headline.label)))] : []))));
}
