// Finds and makes elements. Text is only ever set as text, never as markup.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
function typed(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} '${id}'`);
  return found;
}

/** @param {string} id */
export const byId = id => typed(id, HTMLElement);
/** @param {string} id */
export const button = id => typed(id, HTMLButtonElement);
/** @param {string} id */
export const input = id => typed(id, HTMLInputElement);
/** @param {string} id */
export const select = id => typed(id, HTMLSelectElement);
/** @param {string} id */
export const dialog = id => typed(id, HTMLDialogElement);
/** @param {string} id */
export const form = id => typed(id, HTMLFormElement);
/** @param {string} id */
export const canvas = id => typed(id, HTMLCanvasElement);

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * Sets only the properties that differ, since setting one to its own value can still cost a layout and a paint.
 * @template {object} T
 * @param {T} target
 * @param {Partial<T>} properties
 */
export function update(target, properties) {
  for (const key of /** @type {(keyof T)[]} */ (Object.keys(properties))) {
    if (target[key] !== properties[key]) Object.assign(target, {[key]: properties[key]});
  }
}

/**
 * Leaves a list that has not changed as it is, since it may be open.
 * @param {HTMLElement} list
 * @param {string[][]} options The value of each, and its text if that differs.
 */
export function setOptions(list, options) {
  const key = JSON.stringify(options);
  if (list.dataset.options === key) return;
  list.dataset.options = key;
  list.replaceChildren(...options.map(([value, text]) => new Option(text ?? value, value)));
}

/** @type {(id: string, fraction: number | undefined) => void} Hides the bar when there is no fraction. */
export function showProgress(id, fraction) {
  update(byId(id), {hidden: fraction === undefined});
  if (fraction) byId(id).setAttribute('value', String(fraction));
  else byId(id).removeAttribute('value');
}

/** @param {string} text */
export const sentence = text => text.charAt(0).toUpperCase() + text.slice(1);
