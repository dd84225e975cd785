// The few figures in large type, each with its error estimate and its difference from the pinned result.
/** @import {Headline, View} from './types.js' */
import {brief} from '../report/style.js';
import {byId, element, update} from './dom.js';

/** @param {number} change */
const sized = change => brief(Math.abs(change) < 1 ? change.toFixed(2) : change, 3).replace('−', '');

/** @type {(own: Headline, pinned: Headline | undefined) => string} */
function difference(own, pinned) {
  if (!pinned || [...own.x, ...pinned.x].some(value => value === null)) return 'Δ –';
  const [real, imaginary] = own.x.map((value, i) => value - pinned.x[i]);
  const sign = (/** @type {number} */ change) => (change < 0 && sized(change) !== '0' ? '−' : '+');
  return `Δ ${sign(real)}${sized(real)}${imaginary === undefined ? '' : ` ${sign(imaginary)} j${sized(imaginary)}`} ${own.unit}`;
}

const emptyCell = () => element('div', {className: 'headline'}, element('dt'), element('dd'), element('dd'), element('dd', {className: 'difference'}));

/** @type {(view: View, pinned: View | undefined) => void} */
export function showHeadlines(view, pinned) {
  const elsewhere = pinned && pinned.x !== view.x ? `Against the pinned result at ${brief(pinned.x, 9)} MHz` : 'Against the pinned result';
  const list = byId('headlines');
  list.classList.toggle('compared', Boolean(pinned));
  // The cells are kept, so that only the text that changes is laid out again.
  while (list.children.length < view.headlines.length) list.append(emptyCell());
  while (list.children.length > view.headlines.length) list.lastElementChild?.remove();
  view.headlines.forEach((headline, i) => {
    const [label, value, note, change] = /** @type {HTMLElement[]} */ ([...list.children[i].children]);
    update(label, {title: headline.error && 'With its estimated error', textContent: `${headline.label} ${headline.error}`.trim()});
    update(value, {textContent: headline.value});
    update(note, {textContent: headline.note});
    const before = pinned?.headlines.find(other => other.label === headline.label);
    update(change, {hidden: !pinned, title: elsewhere, textContent: pinned ? difference(headline, before) : ''});
  });
}
