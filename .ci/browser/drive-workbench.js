// Drives `wirefield open` in headless Chromium as a user would. Any console error or outside request fails it.
// Usage: node drive-workbench.js CHROMIUM WIREFIELD FOLDER [STORY...]
import {mkdir, rm} from 'node:fs/promises';
import path from 'node:path';
import {launch} from './chromium.js';
import {Session} from './session.js';
import * as files from './stories-of-files.js';
import * as tuning from './stories-of-tuning.js';
import * as views from './stories-of-views.js';

/**
 * @typedef {object} Place Where a story plays.
 * @property {string} wirefield The launcher.
 * @property {string} folder An empty one of its own.
 * @property {(file: string | undefined, steps: (session: Session) => Promise<void>) => Promise<void>} open
 */

const [executablePath, wirefield, out, ...only] = process.argv.slice(2);
const browser = await launch(executablePath);
try {
  for (const [name, story] of Object.entries({...tuning, ...files, ...views})) {
    if (only.length && !only.includes(name)) continue;
    const folder = path.resolve(out, name);
    await rm(folder, {recursive: true, force: true});
    await mkdir(folder, {recursive: true});
    await story({wirefield, folder, open: (file, steps) => Session.run(browser, {wirefield, file, folder}, async session => {
      try {
        await steps(session);
      } finally {
        await session.page.screenshot({path: path.join(folder, 'last.png')});
      }
    })});
    console.log(`passed: ${name}`);
  }
} finally {
  await browser.close();
}
