// Colour scales for the 3D views. Each runs evenly from dark to light or back, so it reads without seeing hues.

/** @typedef {{stops: string[], table: number[][]}} Palette */

/** @type {(stops: string[]) => Palette} */
function paletteOf(stops) {
  const table = Array.from({length: 256}, (_, i) => echarts.color.parse(echarts.color.lerp(i / 255, stops)).slice(0, 3));
  return {stops, table};
}

export const GAIN_COLOURS = paletteOf(['#440154', '#46327e', '#365c8d', '#277f8e', '#1fa187', '#4ac16d', '#a0da39', '#fde725']);
export const CURRENT_COLOURS = paletteOf(['#1b0c41', '#57106e', '#8f2469', '#c43c4e', '#ed6925', '#fca50a']);

/** For a pattern through which the wires are seen. */
export const VEIL_COLOURS = paletteOf(['#e3eff8', '#b5d8f0', '#6fb4e2', '#2486c6']);

/** @type {(palette: Palette, fraction: number) => number[]} */
export const tint = (palette, fraction) => palette.table[Math.max(0, Math.min(255, Math.round(255 * fraction))) || 0];
