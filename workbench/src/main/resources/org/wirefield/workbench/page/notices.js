// Strips under the header that tell or ask something. There is at most one on each topic.
import {byId, element} from './dom.js';

/** @type {Map<string, HTMLElement>} */
const shown = new Map();

/** @param {string} topic */
export function dismiss(topic) {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

/**
 * @param {string} topic
 * @param {string} text
 * @param {Record<string, () => void>} actions By the labels of their buttons.
 */
export function notify(topic, text, actions = {OK: () => {}}) {
  dismiss(topic);
  const buttons = Object.entries(actions).map(([label, act]) => element('button', {onclick: () => {
    dismiss(topic);
    act();
  }}, label));
  const notice = element('div', {className: 'notice'}, element('span', {}, text), ...buttons);
  shown.set(topic, notice);
  byId('notices').append(notice);
}
