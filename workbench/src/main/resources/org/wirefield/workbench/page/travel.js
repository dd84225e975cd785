// How far a slider travels, and which value each of its positions stands for.
/** @import {Knob} from './types.js' */
import {roundDown} from '../report/style.js';

/** @typedef {{min: number, max: number, step: number, isLogarithmic: boolean}} Travel In positions. */

/** Lengths are tuned by parts in a thousand, so a slider covers little more than a band, and moves on at its ends. */
const USUAL_REACH = 0.15;
const STEPS = 200;

/** A file does not say which of its numbers are counts, but their names often do. */
const COUNT = /^n\d*$|^num|seg|count|sides|radials/i;

/** @type {(knob: Knob) => number[]} */
function ends({role, value, unit}) {
  switch (role) {
    case 'permittivity': return [0, Math.log10(Math.max(81, value))];
    case 'conductivity': return [Math.log10(Math.min(1e-4, value || 1)), Math.log10(Math.max(5, value))];
    // A slider stops at the surface. Once it is let go there, it reaches below, for buried wires.
    case 'height': return value > 0 ? [0, Math.max(3 * value, 1)] : [3 * value || -1, -3 * value || 1];
    case 'step': return [value / 10, 4 * value].sort((a, b) => a - b);
    default: {
      const reach = unit === 'deg' ? 45 : USUAL_REACH * Math.abs(value) || 1;
      return [value - reach, value + reach];
    }
  }
}

/** @type {(knob: Knob) => Travel} */
export function travelOf(knob) {
  if (Number.isInteger(knob.value) && knob.value > 0 && !knob.unit && COUNT.test(knob.name)) {
    return {min: 1, max: 2 * knob.value + 2, step: 1, isLogarithmic: false};
  }
  const [from, to] = ends(knob);
  const step = roundDown((to - from || 1) / STEPS);
  const onStep = (/** @type {number} */ count) => Number((step * count).toPrecision(10));
  return {
    min: onStep(Math.floor(from / step)), max: onStep(Math.ceil(to / step)), step: onStep(1),
    isLogarithmic: knob.role === 'permittivity' || knob.role === 'conductivity',
  };
}

/** @type {(travel: Travel, value: number) => number} */
export const positionOf = (travel, value) => (travel.isLogarithmic ? Math.log10(Math.max(value, 1e-12)) : value);

/** @type {(travel: Travel, position: number) => number} */
export const valueAt = (travel, position) => (travel.isLogarithmic ? Number((10 ** position).toPrecision(3)) : position);
