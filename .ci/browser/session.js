// One `wirefield open` with its page, and what a user can do and see there.
/** @import {Browser, Page} from 'playwright-core' */
import assert from 'node:assert/strict';
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {createInterface} from 'node:readline';

export class Session {
  /** @type {string[]} Console errors, and requests to anywhere else. */
  faults = [];

  /** @param {Page} page @param {number} pid The server's. */
  constructor(page, pid) {
    this.page = page;
    this.pid = pid;
  }

  /**
   * Runs the steps, and then fails if the page has had any fault.
   * @param {Browser} browser
   * @param {{wirefield: string, file?: string, folder?: string}} command
   * @param {(session: Session) => Promise<void>} steps
   */
  static async run(browser, {wirefield, file, folder}, steps) {
    const server = spawn(wirefield, ['open', ...(file ? [file] : []), '--no-browser'], {
      cwd: folder, stdio: ['ignore', 'pipe', 'pipe'],
      // Without this a full collection leaves dead space in place, which would count as memory in use.
      env: {...process.env, WIREFIELD_JAVA_OPTS: '-XX:MarkSweepDeadRatio=0'},
    });
    const said = server.stderr.toArray();
    const page = await browser.newPage({viewport: {width: 1366, height: 768}});
    const session = new Session(page, server.pid ?? 0);
    try {
      const {value: address} = await createInterface({input: server.stdout})[Symbol.asyncIterator]().next();
      if (!address) assert.fail(`no address: ${(await said).join('')}`);
      session.#listen(address);
      await page.goto(address);
      await steps(session);
      assert.deepEqual(session.faults, [], 'console errors or outside requests');
    } catch (error) {
      console.error(session.faults.join('\n'));
      throw error;
    } finally {
      await page.close();
      if (server.kill()) await once(server, 'exit');
    }
  }

  /** @param {string} address */
  #listen(address) {
    const {page, faults} = this;
    page.on('console', message => message.type() === 'error' && faults.push(`${message.text()} ${message.location().url}`));
    page.on('pageerror', error => faults.push(String(error.stack)));
    page.on('request', request => request.url().startsWith(address) || /^(data|blob):/.test(request.url()) || faults.push(request.url()));
    page.on('dialog', question => question.accept());
  }

  /** @param {'current' | 'failed' | 'stopped' | 'solving'} state */
  async reaches(state = 'current', timeout = 60_000) {
    await this.page.waitForSelector(`body[data-state=${state}]`, {timeout});
  }

  text() {
    return this.page.evaluate(() => ace.edit('editor').getValue());
  }

  /** @param {string} name */
  slider(name) {
    return this.page.getByRole('slider', {name, exact: true});
  }

  /** @param {string} name */
  field(name) {
    return this.page.getByRole('spinbutton', {name, exact: true});
  }

  /** @param {string | RegExp} name */
  press(name) {
    return this.page.getByRole('button', {name, exact: true}).click();
  }

  /** @param {string} name @param {string} value Is typed into its number field. */
  async enter(name, value) {
    await this.field(name).fill(value);
    await this.field(name).press('Enter');
  }

  /** @param {string} name @param {number[]} shares The mouse takes the slider through these shares of its length. */
  async drag(name, ...shares) {
    const box = await this.slider(name).boundingBox();
    assert.ok(box, `no slider ${name}`);
    for (const [i, share] of shares.entries()) {
      await this.page.mouse.move(box.x + share * box.width, box.y + box.height / 2);
      if (i === 0) await this.page.mouse.down();
    }
    await this.page.mouse.up();
  }

  /** @param {number} line From 1. The cursor goes to its end, with the keyboard's focus. */
  async goTo(line) {
    await this.page.locator('#editor .ace_content').click({position: {x: 20, y: 5}});
    await this.page.evaluate(row => ace.edit('editor').gotoLine(row, Infinity, false), line);
  }

  /**
   * The curves that a chart has drawn.
   * @param {string} chart
   * @returns {Promise<{name: string, data: number[][]}[]>}
   */
  curves(chart) {
    return this.page.locator(`[data-chart=${chart}]:visible .chart`).evaluate(holder => {
      // ECharts is given the curves only under the pointer.
      holder.parentElement?.dispatchEvent(new Event('pointerenter'));
      const series = /** @type {{name: string, silent?: boolean, data: number[][]}[]} */ (
        echarts.getInstanceByDom(/** @type {HTMLElement} */ (holder))?.getOption().series);
      holder.parentElement?.dispatchEvent(new Event('pointerleave'));
      return series.filter(one => !one.silent).map(({name, data}) => ({name, data}));
    });
  }

  /**
   * The points that are not on any painted curve, where ECharts' own axes place them.
   * @param {string} chart
   * @param {number[][]} points
   * @param {number} reach In pixels.
   */
  unpainted(chart, points, reach = 1) {
    return this.page.locator(`[data-chart=${chart}]:visible .chart`).evaluate((holder, {all, r}) => {
      const axes = echarts.getInstanceByDom(/** @type {HTMLElement} */ (holder));
      const pen = /** @type {HTMLCanvasElement} */ (holder.nextElementSibling).getContext('2d');
      const system = axes?.getOption().polar?.toString() ? 'polar' : 'grid';
      return all.filter(point => {
        const [x, y] = axes?.convertToPixel(system, point.slice(0, 2)) ?? [];
        const isInView = system === 'polar' || axes?.containPixel(system, [x, y]);
        return isInView && !pen?.getImageData(Math.round(x) - r, Math.round(y) - r, 2 * r, 2 * r).data.some((value, i) => i % 4 === 3 && value > 100);
      });
    }, {all: points, r: reach});
  }
}
