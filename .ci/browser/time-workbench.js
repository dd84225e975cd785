// Times the workbench in headless Chromium, and prints the milliseconds as JSON. See bench/workbench.py.
// Usage: node time-workbench.js CHROMIUM WIREFIELD YAGI.nec GRID.nec
/** @import {Page} from 'playwright-core' */
import {launch} from './chromium.js';
import {Session} from './session.js';

const MOVES = 100;
const TURNS = 60;

/**
 * From a key's press until the page is current again and a frame has been painted since.
 * @type {(page: Page, key: string) => Promise<number>}
 */
async function timePress(page, key) {
  const watch = await page.evaluateHandle(() => ({
    /** @type {Promise<number>} */
    time: new Promise(resolve => addEventListener('keydown', ({timeStamp}) => {
      const check = () => {
        if (document.body.dataset.state !== 'current') return;
        observer.disconnect();
        // A task that is posted in an animation frame runs after that frame's paint.
        requestAnimationFrame(() => {
          const channel = new MessageChannel();
          channel.port1.onmessage = () => resolve(performance.now() - timeStamp);
          channel.port2.postMessage(0);
        });
      };
      const observer = new MutationObserver(check);
      observer.observe(document.body, {attributeFilter: ['data-state']});
      if (document.activeElement instanceof HTMLCanvasElement) check();
    }, {once: true})),
  }));
  const [time] = await Promise.all([watch.evaluate(({time: promised}) => promised), page.keyboard.press(key)]);
  return time;
}

const [executablePath, wirefield, yagi, grid] = process.argv.slice(2);
const browser = await launch(executablePath);
/** @type {{moves: number[], turns: number[]}} */
const times = {moves: [], turns: []};
try {
  await Session.run(browser, {wirefield, file: yagi}, async session => {
    await session.reaches();
    await session.slider('DRV').focus();
    // The server remembers no answer, so a value that comes again is solved again.
    for (let i = 0; i < MOVES; i++) times.moves.push(await timePress(session.page, i < MOVES / 3 ? 'ArrowRight' : 'ArrowLeft'));
  });
  if (grid) {
    await Session.run(browser, {wirefield, file: grid}, async session => {
      await session.reaches('current', 300_000);
      await session.page.locator('#stage').focus();
      for (let i = 0; i < TURNS; i++) times.turns.push(await timePress(session.page, 'ArrowRight'));
    });
  }
} finally {
  await browser.close();
}
console.log(JSON.stringify(times));
