// Lines and triangles with a depth buffer. A canvas takes several times as long for thousands of small shapes, and would
// need them sorted; WebGL is missing on many virtual and remote desktops.

export class Raster {
  /** Leaves out triangles whose corners run clockwise, as those on the far side of a closed surface do. */
  hidesBacks = false;

  /** @param {number} width @param {number} height In pixels. */
  constructor(width, height) {
    this.image = new ImageData(width, height);
    this.depths = new Float32Array(width * height);
  }

  clear() {
    this.image.data.fill(0);
    this.forgetDepths();
  }

  /** What is drawn next lies over all that is there. */
  forgetDepths() {
    this.depths.fill(-Infinity);
  }

  /**
   * Replaces what lies behind it.
   * @param {Float32Array} points The x, y and depth of each; a larger depth is nearer.
   * @param {Float32Array} colours The red, green, blue and opacity of each, which are blended between the corners.
   * @param {number} a @param {number} b @param {number} c The corners.
   */
  triangle(points, colours, a, b, c) {
    const {image: {width, height, data}, depths} = this;
    const ax = points[3 * a], ay = points[3 * a + 1], az = points[3 * a + 2];
    const bx = points[3 * b] - ax, by = points[3 * b + 1] - ay, bz = points[3 * b + 2] - az;
    const cx = points[3 * c] - ax, cy = points[3 * c + 1] - ay, cz = points[3 * c + 2] - az;
    const inverse = 1 / (bx * cy - by * cx);
    if (inverse > 0 && this.hidesBacks) return;
    const left = Math.max(0, Math.ceil(ax + Math.min(0, bx, cx))), right = Math.min(width - 1, ax + Math.max(0, bx, cx));
    const bottom = Math.min(height - 1, ay + Math.max(0, by, cy));
    for (let y = Math.max(0, Math.ceil(ay + Math.min(0, by, cy))); y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const u = ((x - ax) * cy - (y - ay) * cx) * inverse, v = ((y - ay) * bx - (x - ax) * by) * inverse;
        const depth = az + u * bz + v * cz, at = y * width + x;
        if (u >= 0 && v >= 0 && u + v <= 1.000001 && depth > depths[at]) {
          depths[at] = depth;
          for (let k = 0; k < 4; k++) data[4 * at + k] = (1 - u - v) * colours[4 * a + k] + u * colours[4 * b + k] + v * colours[4 * c + k];
        }
      }
    }
  }

  /**
   * With round ends and smooth edges.
   * @param {Float32Array} points @param {number} a @param {number} b Its ends.
   * @param {number[]} colour Red, green and blue.
   * @param {{width: number, opacity: number, slack: number}} pen It shows from up to `slack` behind what is there.
   */
  line(points, a, b, colour, pen) {
    const {image: {width, height, data}, depths} = this;
    const ax = points[3 * a], ay = points[3 * a + 1], az = points[3 * a + 2];
    const dx = points[3 * b] - ax, dy = points[3 * b + 1] - ay, dz = points[3 * b + 2] - az;
    const reach = pen.width / 2 + 0.5, inverse = 1 / (dx * dx + dy * dy || 1);
    const bottom = Math.min(height - 1, ay + Math.max(0, dy) + reach);
    for (let y = Math.max(0, Math.ceil(ay + Math.min(0, dy) - reach)); y <= bottom; y++) {
      // Only the part of the line within reach of this row can touch it.
      const x0 = dy ? dx * share((y - reach - ay) / dy) : 0, x1 = dy ? dx * share((y + reach - ay) / dy) : dx;
      const right = Math.min(width - 1, ax + Math.max(x0, x1) + reach);
      for (let x = Math.max(0, Math.ceil(ax + Math.min(x0, x1) - reach)); x <= right; x++) {
        const t = share(((x - ax) * dx + (y - ay) * dy) * inverse);
        const ex = x - ax - t * dx, ey = y - ay - t * dy, at = y * width + x;
        const cover = Math.min(1, reach - Math.sqrt(ex * ex + ey * ey)) * pen.opacity;
        if (cover > 0 && az + t * dz + pen.slack >= depths[at]) {
          if (cover > 0.7) depths[at] = az + t * dz;
          const under = data[4 * at + 3] / 255 * (1 - cover), own = cover / (cover + under);
          for (let k = 0; k < 3; k++) data[4 * at + k] += own * (colour[k] - data[4 * at + k]);
          data[4 * at + 3] = 255 * (cover + under);
        }
      }
    }
  }
}

/** @param {number} value */
function share(value) {
  return value < 0 ? 0 : value > 1 ? 1 : value;
}
