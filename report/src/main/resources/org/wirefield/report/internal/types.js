// The figures' data, as Figure.java writes it. A value that is not finite arrives as null.

/**
 * @typedef {object} Series
 * @property {string} name
 * @property {'line' | 'dashed' | 'points' | 'bars'} style
 * @property {number[]} x
 * @property {(number | null)[]} y
 * @property {string} [colour] In place of the next of the usual ones.
 * @property {boolean} [isBehind] Drawn wide and pale under the others, as a pinned result is.
 */

/**
 * @typedef {object} Plot
 * @property {'plot'} kind
 * @property {string} title
 * @property {string} xLabel
 * @property {string} yLabel
 * @property {Series[]} series
 * @property {string[]} [categories]
 * @property {number[]} [range]
 * @property {boolean} [logarithmic]
 * @property {number} [limit]
 * @property {string} [limitLabel]
 * @property {{x: number[]}[]} [shaded]
 * @property {{x: number[], labels: string[]}} [marks]
 */

/** @typedef {{kind: 'polar', title: string, unit: string, angle: string, series: Series[], range?: number[], ground?: boolean}} Polar */
/** @typedef {{kind: 'smith', title: string, series: Series[], labels: string[], sweep?: {x: number[]}}} Smith */
/** @typedef {{kind: 'map', title: string, theta: number[], phi: number[], values: (number | null)[]}} SphereMap */

/**
 * @typedef {object} FieldMap
 * @property {'field'} kind
 * @property {string} title
 * @property {string} xLabel
 * @property {string} yLabel
 * @property {string} unit
 * @property {number[]} x
 * @property {number[]} y
 * @property {number[]} values
 * @property {{x: number[], y: number[]}[]} wires
 * @property {number} [limit]
 */

/** @typedef {{kind: 'port' | 'load' | 'circuit', text: string, line: number, point: number[]}} Mark */

/**
 * @typedef {object} Wires
 * @property {'wires'} kind
 * @property {string} title
 * @property {number[][]} paths For each wire, the x, y, z and current of each of its points.
 * @property {number[][]} sheets For each patch of a surface, its number of columns, and then the same of its points.
 * @property {string[]} names
 * @property {number[]} lines Where each wire stands in the model's file.
 * @property {Mark[]} marks
 * @property {boolean} ground
 */

/** @typedef {{kind: 'lobes', title: string, unit: string, theta: number[], phi: number[], values: number[]}} Lobes */
/** @typedef {Plot | Polar | Smith | SphereMap | FieldMap} Chart */
/** @typedef {Chart | Wires | Lobes} Figure */

/**
 * The room for a figure, in CSS pixels.
 * @typedef {object} Box
 * @property {number} width
 * @property {number} height
 * @property {boolean} [isLive] A small panel that shows the title itself, and is redrawn often.
 */

/** @typedef {Record<string, unknown>} Option A part of an ECharts option. */
/** @typedef {{seriesName: string, name: string, dataIndex: number, value: number[]}} Hovered */

export {};
