// A tab of headless Chromium with nothing listening to it. Playwright has every request reported to it, which a user's
// browser does not, and which takes a good part of a slider's move.
/** @import {Readable, Writable} from 'node:stream' */
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {FLAGS} from './chromium.js';

const KEY_CODES = {ArrowLeft: 37, ArrowRight: 39};

/** @typedef {{targetId: string, sessionId: string, result: {value: unknown}, exceptionDetails?: object}} Result */

export class BareTab {
  #profile = mkdtempSync(path.join(tmpdir(), 'wirefield-tab-'));
  #browser;
  #count = 0;

  /** @type {string | undefined} */
  #sessionId;

  /** @type {Map<number, (answer: {result: Result, error?: object}) => void>} */
  #waiting = new Map();

  /** @param {string} executablePath */
  constructor(executablePath) {
    const flags = [...FLAGS, '--headless', '--no-sandbox', '--remote-debugging-pipe', `--user-data-dir=${this.#profile}`];
    this.#browser = spawn(executablePath, [...flags, 'about:blank'], {stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe']});
    let rest = '';
    /** @type {Readable} */ (this.#browser.stdio[4]).on('data', chunk => {
      const messages = (rest + chunk).split('\0');
      rest = messages.pop() ?? '';
      messages.map(text => JSON.parse(text)).forEach(answer => this.#waiting.get(answer.id)?.(answer));
    });
  }

  /** @type {(method: string, params: object) => Promise<Result>} A command of the DevTools protocol. */
  #send(method, params) {
    const id = ++this.#count;
    /** @type {Writable} */ (this.#browser.stdio[3]).write(`${JSON.stringify({id, method, params, sessionId: this.#sessionId})}\0`);
    return new Promise((resolve, reject) => this.#waiting.set(id, ({result, error}) => {
      if (error || result.exceptionDetails) reject(new Error(`${method}: ${JSON.stringify(error ?? result.exceptionDetails)}`));
      else resolve(result);
    }));
  }

  /** @param {string} url */
  async open(url) {
    const {targetId} = await this.#send('Target.createTarget', {url: 'about:blank'});
    this.#sessionId = (await this.#send('Target.attachToTarget', {targetId, flatten: true})).sessionId;
    await this.#send('Emulation.setDeviceMetricsOverride', {width: 1366, height: 768, deviceScaleFactor: 1, mobile: false});
    await this.#send('Page.navigate', {url});
  }

  /** @param {string} expression */
  async evaluate(expression) {
    return (await this.#send('Runtime.evaluate', {expression, awaitPromise: true, returnByValue: true})).result.value;
  }

  /** @param {keyof typeof KEY_CODES} key */
  async press(key) {
    await Promise.all(['rawKeyDown', 'keyUp'].map(type => this.#send('Input.dispatchKeyEvent', {type, key, windowsVirtualKeyCode: KEY_CODES[key]})));
  }

  async close() {
    if (this.#browser.kill()) await once(this.#browser, 'close');
    rmSync(this.#profile, {recursive: true, force: true, maxRetries: 5});
  }
}
