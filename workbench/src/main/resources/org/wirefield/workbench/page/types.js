// What the server sends. Each line of an answer is one message.
/** @import {Chart, Lobes, Series, Wires} from '../report/types.js' */

/** @typedef {{line: number, text: string}} Problem Its line is 0 when it has none. */
/** @typedef {{start: number, end: number}} Span */

/**
 * A number in the text. A new value, less `offset` and between `before` and `after`, replaces the span.
 * @typedef {object} KnobFields
 * @property {string} name
 * @property {'parameter' | 'frequency' | 'step' | 'height' | 'permittivity' | 'conductivity'} role
 * @property {number} value
 * @property {string} unit
 * @property {number} offset
 * @property {string} formula
 * @property {string} before
 * @property {string} after
 */

/** @typedef {KnobFields & Span} Knob */
/** @typedef {Span & {texts: Record<string, string>}} GroundMenu */

/**
 * @typedef {object} Model
 * @property {'model'} type
 * @property {string} title
 * @property {boolean} isCase
 * @property {number} tolerance
 * @property {string[]} runs
 * @property {Problem[]} warnings
 * @property {Knob[]} knobs
 * @property {string} ground
 * @property {GroundMenu} [grounds]
 */

/** @typedef {Partial<Record<string, Chart>>} Charts */
/** @typedef {{label: string, value: string, note: string, error: string, unit: string, x: number[]}} Headline */

/** @typedef {{type: 'ports', figures: Charts, x: number[], isOwnSweep: boolean, reference: number}} Ports Frequencies, `x`, are in MHz. */
/** @typedef {{type: 'pattern', figures: Charts}} Pattern */

/**
 * @typedef {object} View
 * @property {'view'} type
 * @property {number} sequence
 * @property {number} x
 * @property {number} unknowns
 * @property {Headline[]} headlines
 * @property {Charts & {wires: Wires, lobes: Lobes}} figures
 */

/** @typedef {{name: string, stamp: string, text: string}} Contents Its stamp is empty when there is no file. */
/** @typedef {{name: string, title: string, wires: Wires}} Case */
/** @typedef {{title: string, summary: string, text: string, note: string, warnings: Problem[]}} Outcome */
/** @typedef {{name: string, isDerived: boolean, from: string, to: string}} Variable */
/** @typedef {{type: 'choices', parameters: Variable[], wires: string[], ports: string[], cables: string[]}} Choices */
/** @typedef {{type: 'measured', series: Record<string, Series[]>, x: number[], warnings: Problem[]}} Measurement */

/**
 * @typedef {Model | Ports | Pattern | View | Choices | Measurement
 *   | {type: 'wires', figures: {wires: Wires}}
 *   | {type: 'progress', stage: string, fraction: number}
 *   | {type: 'warnings', warnings: Problem[]}
 *   | {type: 'cases', cases: Case[]}
 *   | ({type: 'document', note: string} & Contents)
 *   | ({type: 'changed' | 'conflict' | 'saved'} & Contents)
 *   | {type: 'unencodable', reason: string}
 *   | ({type: 'outcome' | 'best'} & Outcome)
 *   | {type: 'file', extension: string, text: string, warnings: Problem[]}
 *   | {type: 'failed', problem: Problem}
 *   | {type: 'stopped' | 'done'}} Message
 */

/** @typedef {Record<string, string | number | boolean | string[] | undefined>} Arguments */

export {};
