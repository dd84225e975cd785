// Times the workbench in headless Chromium, and prints the milliseconds as JSON. See bench/workbench.py.
// Usage: node time-workbench.js CHROMIUM WIREFIELD slide|turn MODEL
import {spawn} from 'node:child_process';
import {createInterface} from 'node:readline';
import {setTimeout as pause} from 'node:timers/promises';
import {BareTab} from './bare-tab.js';

const PRESSES = 90;

/** A user looks at the first answer before moving anything, and the server warms up meanwhile. */
const FIRST_LOOK_MILLISECONDS = 5000;

/**
 * Runs in the page. From the next key's press until a frame has been painted with the new SWR curve, and with all figures.
 * @returns {Promise<number[]>}
 */
function timeNextPress() {
  return new Promise(resolve => addEventListener('keydown', ({timeStamp}) => {
    /** @type {(selector: string) => Promise<number>} */
    const painted = selector => new Promise(report => {
      const check = () => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        // A task that is posted in an animation frame runs after that frame's paint.
        requestAnimationFrame(() => {
          const channel = new MessageChannel();
          channel.port1.onmessage = () => report(performance.now() - timeStamp);
          channel.port2.postMessage(0);
        });
      };
      const observer = new MutationObserver(check);
      observer.observe(document.body, {subtree: true, attributeFilter: ['class', 'data-state']});
      if (document.activeElement instanceof HTMLCanvasElement) check();
    });
    resolve(Promise.all([painted('[data-chart=swr]:not(.old)'), painted('body[data-state=current]')]));
  }, {once: true}));
}

const [executablePath, wirefield, what, file] = process.argv.slice(2);
const server = spawn(wirefield, ['open', file, '--no-browser'], {stdio: ['ignore', 'pipe', 'ignore']});
const tab = new BareTab(executablePath);
try {
  const {value: address} = await createInterface({input: server.stdout})[Symbol.asyncIterator]().next();
  if (!address) throw new Error(`the workbench did not start on ${file}`);
  await tab.open(address);
  for (let state; state !== 'current'; await pause(200)) {
    state = await tab.evaluate('document.body?.dataset.state');
    if (state === 'failed') throw new Error(`${file} was not solved`);
  }
  await pause(what === 'slide' ? FIRST_LOOK_MILLISECONDS : 0);
  await tab.evaluate(`document.querySelector('${what === 'slide' ? '[type=range][aria-label=DRV]' : '#stage'}').focus()`);
  const times = [];
  // The server remembers no answer, so a value that comes again is solved again.
  for (let i = 0; i < PRESSES; i++) {
    await tab.evaluate(`void (window.timed = (${timeNextPress})())`);
    await tab.press(i < PRESSES / 3 ? 'ArrowRight' : 'ArrowLeft');
    times.push(await tab.evaluate('window.timed'));
  }
  console.log(JSON.stringify(times));
} finally {
  server.kill();
  await tab.close();
}
