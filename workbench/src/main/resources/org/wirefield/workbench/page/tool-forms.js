// Fills the forms of trim, match and optimise from the model, and reads them.
/** @import {Arguments, Choices, Variable} from './types.js' */
import {byId, element, setOptions} from './dom.js';

/** @type {(form: HTMLFormElement, name: string) => HTMLInputElement} */
const field = (form, name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));

/** @type {(variable: Variable, isTicked: boolean) => HTMLElement} */
function variableRow({name, from, to}, isTicked) {
  return element('div', {},
    element('label', {title: name}, element('input', {type: 'checkbox', value: name, checked: isTicked}), ` ${name}`),
    element('input', {value: from, ariaLabel: `${name} from`}),
    element('input', {value: to, ariaLabel: `${name} to`}));
}

/** The name, and the two bounds, of each that is ticked. */
function tickedVariables() {
  return [...byId('variables').children].map(row => [...row.querySelectorAll('input')])
    .filter(([box]) => box.checked).map(fields => fields.map(one => one.value));
}

/** @type {(form: HTMLFormElement, choices: Choices, megahertz: number | undefined) => void} */
export function fillForm(form, {parameters, wires, ports, cables}, megahertz) {
  const sorted = [...parameters].sort((a, b) => Number(a.isDerived) - Number(b.isDerived));
  if (form.id === 'optimise') {
    const ticked = tickedVariables().map(([name]) => name);
    byId('variables').replaceChildren(...sorted.map(variable => variableRow(variable, ticked.includes(variable.name))));
    if (!sorted.length) byId('variables').append('The model has no parameters or SY symbols. Add some to optimise it.');
    return;
  }
  setOptions(field(form, 'port'), ports.map(port => [port]));
  setOptions(byId('varied'), [...sorted.map(({name}) => [name, 'parameter']), ['scale', 'the whole antenna'], ...wires.map(wire => [wire, 'wire'])]);
  setOptions(byId('cables'), cables.map(cable => [cable]));
  field(form, 'frequency').value = String(megahertz ?? '');
}

/** @type {(form: HTMLFormElement) => Arguments} */
export function readForm(form) {
  const values = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  /** @type {(name: string, separator: string) => string[]} */
  const listed = (name, separator) => (values[name] ?? '').split(separator).map(item => item.trim()).filter(Boolean);
  return {
    ...values,
    frequency: listed('frequency', ','), goals: listed('goals', '\n'), maximise: listed('maximise', '\n'), minimise: listed('minimise', '\n'),
    vary: form.id === 'optimise' ? tickedVariables().map(([name, from, to]) => `${name}=${from}:${to}`) : listed('vary', ','),
  };
}
