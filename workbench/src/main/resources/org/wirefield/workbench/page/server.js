// Calls the server that the page came from.
/** @import {Arguments, Message} from './types.js' */

/** The case that this page edits, when the workbench was started without a file. */
export const CASE = new URLSearchParams(location.search).get('case') ?? '';

export const UNREACHABLE = "the workbench has stopped, or cannot be reached; copy your text, and run 'wirefield open' again";

/**
 * Yields each message as it arrives. The last is always `done`, `stopped` or `failed`.
 * @param {string} name
 * @param {Arguments} values
 * @returns {AsyncGenerator<Message>}
 */
export async function* call(name, values = {}) {
  let reason = UNREACHABLE;
  try {
    const response = await fetch(name, {method: 'POST', body: JSON.stringify({case: CASE, ...values})});
    if (response.ok && response.body) {
      let ended = false;
      for await (const line of linesOf(response.body)) {
        /** @type {Message} */
        const message = JSON.parse(line);
        ended = ['done', 'stopped', 'failed'].includes(message.type);
        yield message;
      }
      if (ended) return;
    } else {
      reason = await response.text();
    }
  } catch (error) {
    // That is how fetch reports a lost connection.
    if (!(error instanceof TypeError)) throw error;
  }
  yield {type: 'failed', problem: {line: 0, text: reason}};
}

/** @param {NonNullable<Response['body']>} body */
async function* linesOf(body) {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = decoder.decode(chunk.value, {stream: true}).split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield* lines;
  }
}

/**
 * The first message of a call that has only one to give.
 * @type {(name: string, values?: Arguments) => Promise<Message>}
 */
export async function ask(name, values) {
  const messages = [];
  for await (const message of call(name, values)) messages.push(message);
  return messages[0];
}

/** @type {Set<string>} */
const desks = new Set();

/** A name under which the server runs one task at a time, and keeps its result. */
export function newDesk() {
  const desk = crypto.randomUUID();
  desks.add(desk);
  return desk;
}

/** @param {string} desk */
export function forget(desk) {
  desks.delete(desk);
  navigator.sendBeacon('forget', JSON.stringify({desk}));
}

addEventListener('pagehide', () => desks.forEach(forget));
