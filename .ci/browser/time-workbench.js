// Times the workbench in headless Chromium, and prints the milliseconds as JSON. See bench/workbench.py.
// Usage: node time-workbench.js CHROMIUM WIREFIELD slide|turn MODEL
/** @import {Page} from 'playwright-core' */
import {launch} from './chromium.js';
import {Session} from './session.js';

const PRESSES = 90;

/** A user looks at the first answer before moving anything, and the server warms up meanwhile. */
const FIRST_LOOK_MILLISECONDS = 5000;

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

const [executablePath, wirefield, what, file] = process.argv.slice(2);
const browser = await launch(executablePath);
try {
  await Session.run(browser, {wirefield, file}, async session => {
    await session.reaches('current', 300_000);
    await session.page.waitForTimeout(what === 'slide' ? FIRST_LOOK_MILLISECONDS : 0);
    await (what === 'slide' ? session.slider('DRV') : session.page.locator('#stage')).focus();
    const times = [];
    // The server remembers no answer, so a value that comes again is solved again.
    for (let i = 0; i < PRESSES; i++) times.push(await timePress(session.page, i < PRESSES / 3 ? 'ArrowRight' : 'ArrowLeft'));
    console.log(JSON.stringify(times));
  });
} finally {
  await browser.close();
}
