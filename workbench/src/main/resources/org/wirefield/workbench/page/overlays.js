// Lays a pinned result and a measurement into the report's figures.
/** @import {Chart, Series} from '../report/types.js' */
import {highest, INK, lowest} from '../report/style.js';

const PINNED_COLOUR = '#b9bec6';
const MEASURED_COLOURS = [INK, '#cc79a7'];

/** @type {(figure: Chart, pinned: Chart | undefined, label: string) => Series[]} */
function pinnedSeries(figure, pinned, label) {
  if (pinned?.kind !== figure.kind || !('series' in pinned)) return [];
  if (pinned.kind === 'polar' && figure.kind === 'polar' && pinned.angle !== figure.angle) return [];
  // A cut lies through its own peak, so it may be in another plane.
  const name = pinned.kind === 'polar' && pinned.title !== figure.title ? `${label},${pinned.title.replace(/^[^,]*,|:.*/g, '')}` : label;
  const isSplit = pinned.kind === 'polar' && pinned.series[0].name === 'Total';
  return pinned.series.slice(0, isSplit ? 1 : undefined).map(series => ({...series, name, colour: PINNED_COLOUR, isBehind: true}));
}

/**
 * @param {Chart} figure
 * @param {{pinned?: Chart, label: string, measured?: Series[]}} others
 * @returns {Chart}
 */
export function overlaid(figure, {pinned, label, measured = []}) {
  if (!('series' in figure)) return figure;
  const added = [...pinnedSeries(figure, pinned, label), ...measured.map((series, i) => ({...series, colour: MEASURED_COLOURS[i]}))];
  const whole = {...figure, series: [...figure.series, ...added]};
  if (whole.kind !== 'plot' || !whole.range || !added.length) return whole;
  // An SWR's range is that of its own curve, which may leave the others out of sight.
  const least = highest(added.map(series => lowest(series.y)));
  const top = Math.max(whole.range[1], Math.min(6, Math.ceil(highest(added.flatMap(series => series.y)))));
  return least < top ? {...whole, range: [whole.range[0], top]} : {...whole, range: undefined, logarithmic: true};
}
