// What the command line gives, to hold the page against.
/** @import {Session} from './session.js' */
import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';

/**
 * The chart's SWR at each of the 21 frequencies is what `run` gives with these arguments.
 * @type {(session: Session, wirefield: string, ...given: string[]) => Promise<number[][]>}
 */
export async function assertSwrAsRun(session, wirefield, ...given) {
  /** @type {{runs: {frequencyHz: number, ports: {swr: number}[]}[]}} */
  const {runs} = JSON.parse(execFileSync(wirefield, ['run', ...given, '--json', '-'], {encoding: 'utf8', maxBuffer: 1 << 26}));
  assert.deepEqual(await session.unpainted('swr', runs.map(run => [run.frequencyHz / 1e6, run.ports[0].swr])), [], 'points off the painted curve');
  const [{data}] = await session.curves('swr');
  assert.equal(runs.length, 21);
  for (const {frequencyHz, ports: [{swr}]} of runs) {
    const drawn = data.find(([megahertz]) => Math.abs(megahertz - frequencyHz / 1e6) < 1e-7)?.[1] ?? NaN;
    // The chart holds six digits.
    assert.ok(Math.abs(drawn / swr - 1) < 1e-5, `at ${frequencyHz} Hz the chart has an SWR of ${drawn}, and run gives ${swr}`);
  }
  return data;
}

/**
 * The kilobytes of a JVM's heap that survive a full collection, and the classes that hold most of them.
 * @param {number} pid
 */
export function liveHeap(pid) {
  const histogram = execFileSync('jcmd', [String(pid), 'GC.class_histogram'], {encoding: 'utf8', maxBuffer: 1 << 26});
  return {kilobytes: Math.round(Number(histogram.match(/^Total\s+\d+\s+(\d+)/m)?.[1]) / 1000), largest: histogram.split('\n', 15).join('\n')};
}
