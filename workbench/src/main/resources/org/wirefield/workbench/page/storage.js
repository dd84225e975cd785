// What outlives a reload of the page. It belongs to this tab, and ends with it.
import {CASE} from './server.js';

const FORMAT = 1;

/** @param {string} name */
const keyOf = name => `${location.pathname} ${CASE} ${name}`;

/** @type {(name: string, value: unknown) => boolean} Returns whether there was room. */
export function remember(name, value) {
  try {
    sessionStorage.removeItem(keyOf(name));
    if (value !== undefined) sessionStorage.setItem(keyOf(name), JSON.stringify({format: FORMAT, value}));
    return true;
  } catch {
    return false;
  }
}

/** @type {(name: string) => unknown} */
export function recall(name) {
  try {
    const stored = JSON.parse(sessionStorage.getItem(keyOf(name)) ?? '{}');
    return stored.format === FORMAT ? stored.value : undefined;
  } catch {
    return undefined;
  }
}
