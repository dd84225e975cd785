// Finds what lies under the pointer in the 3D view.
/** @import {Stage} from '../report/stage.js' */
/** @import {Wires} from '../report/types.js' */

/** In CSS pixels. */
const REACH = 7;

/**
 * A mark comes before a wire, and of two wires that cross there the nearer.
 * @type {(stage: Stage, figure: Wires, x: number, y: number) => {name: string, line: number} | undefined}
 */
export function pick({scene: {wires}, camera}, figure, x, y) {
  if (!wires) return undefined;
  for (const mark of wires.marks) {
    const [markX, markY] = camera.project(mark.point);
    if (Math.hypot(markX - x, markY - y) < REACH - 1) return {name: `${mark.kind} ${mark.text}`.trim(), line: mark.line};
  }
  const seen = camera.project(wires.points);
  let best = {wire: -1, score: Infinity};
  for (let wire = 0; wire + 1 < wires.starts.length; wire++) {
    for (let p = 3 * wires.starts[wire]; p < 3 * wires.starts[wire + 1] - 3; p += 3) {
      const dx = seen[p + 3] - seen[p], dy = seen[p + 4] - seen[p + 1];
      const t = Math.max(0, Math.min(1, ((x - seen[p]) * dx + (y - seen[p + 1]) * dy) / (dx * dx + dy * dy || 1)));
      const distance = Math.hypot(x - seen[p] - t * dx, y - seen[p + 1] - t * dy);
      const score = distance - seen[p + 2] / camera.scale;
      if (distance < REACH && score < best.score) best = {wire, score};
    }
  }
  return best.wire < 0 ? undefined : {name: `wire ${figure.names[best.wire]}`, line: figure.lines[best.wire]};
}
