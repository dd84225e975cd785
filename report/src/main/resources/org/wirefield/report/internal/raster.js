// Lines and triangles with a depth buffer. A canvas takes several times as long for thousands of small shapes, and would
// need them sorted; WebGL is missing on many virtual and remote desktops.

export class Raster {
  /** Leaves out triangles whose corners run clockwise, as those on the far side of a closed surface do. */
  hidesBacks = false;

  /** @param {number} width @param {number} height In pixels. */
  constructor(width, height) {
    this.image = new ImageData(width, height);
    // Kept apart from the image, whose own fields are calls into the browser, and whose bytes round slowly.
    this.width = width;
    this.height = height;
    this.pixels = new Uint8Array(this.image.data.buffer);
    this.depths = new Float32Array(width * height);
  }

  clear() {
    this.pixels.fill(0);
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
    const {width, height, pixels, depths} = this;
    const ax = points[3 * a], ay = points[3 * a + 1], az = points[3 * a + 2];
    const bx = points[3 * b] - ax, by = points[3 * b + 1] - ay, bz = points[3 * b + 2] - az;
    const cx = points[3 * c] - ax, cy = points[3 * c + 1] - ay, cz = points[3 * c + 2] - az;
    const inverse = 1 / (bx * cy - by * cx);
    if (inverse > 0 && this.hidesBacks) return;
    const left = Math.ceil(within(ax + Math.min(0, bx, cx), 0, width)) | 0, right = Math.floor(within(ax + Math.max(0, bx, cx), -1, width - 1)) | 0;
    const top = Math.ceil(within(ay + Math.min(0, by, cy), 0, height)) | 0, bottom = Math.floor(within(ay + Math.max(0, by, cy), -1, height - 1)) | 0;
    const red = colours[4 * a] + 0.5, green = colours[4 * a + 1] + 0.5, blue = colours[4 * a + 2] + 0.5, opacity = colours[4 * a + 3] + 0.5;
    const redB = colours[4 * b] - colours[4 * a], greenB = colours[4 * b + 1] - colours[4 * a + 1];
    const blueB = colours[4 * b + 2] - colours[4 * a + 2], opacityB = colours[4 * b + 3] - colours[4 * a + 3];
    const redC = colours[4 * c] - colours[4 * a], greenC = colours[4 * c + 1] - colours[4 * a + 1];
    const blueC = colours[4 * c + 2] - colours[4 * a + 2], opacityC = colours[4 * c + 3] - colours[4 * a + 3];
    const uStep = cy * inverse, vStep = -by * inverse;
    for (let y = top; y <= bottom; y++) {
      let u = ((left - ax) * cy - (y - ay) * cx) * inverse, v = ((y - ay) * bx - (left - ax) * by) * inverse;
      for (let at = y * width + left, end = y * width + right; at <= end; at++, u += uStep, v += vStep) {
        if (!(u >= 0 && v >= 0 && u + v <= 1.000001)) continue;
        const depth = az + u * bz + v * cz;
        if (depth > depths[at]) {
          depths[at] = depth;
          pixels[4 * at] = red + u * redB + v * redC;
          pixels[4 * at + 1] = green + u * greenB + v * greenC;
          pixels[4 * at + 2] = blue + u * blueB + v * blueC;
          pixels[4 * at + 3] = opacity + u * opacityB + v * opacityC;
        }
      }
    }
  }

  /**
   * A faint line of about one pixel, by Wu's method: each step along it shares its ink between two pixels.
   * @param {Float32Array} points @param {number} a @param {number} b Its ends.
   * @param {number[]} colour Red, green and blue.
   * @param {{opacity: number, slack: number}} pen
   */
  hairline(points, a, b, colour, {opacity, slack}) {
    const {width, height, depths} = this;
    const major = Math.abs(points[3 * b] - points[3 * a]) >= Math.abs(points[3 * b + 1] - points[3 * a + 1]) ? 0 : 1;
    const start = points[3 * a + major], length = points[3 * b + major] - start;
    const beside = points[3 * a + 1 - major], slope = (points[3 * b + 1 - major] - beside) / length;
    const depth = points[3 * a + 2] + slack, rise = (points[3 * b + 2] - points[3 * a + 2]) / length;
    const steps = major ? height : width, sides = major ? width : height, stride = major ? width : 1, across = major ? 1 : width;
    const ink = opacity * Math.sqrt(1 + slope * slope), end = Math.ceil(within(start + Math.max(0, length), 0, steps)) | 0;
    for (let i = Math.ceil(within(start + Math.min(0, length), 0, steps)) | 0; i < end; i++) {
      const side = beside + slope * (i - start), z = depth + rise * (i - start);
      if (!(side >= 0 && side < sides - 1)) continue;
      const j = side | 0, at = i * stride + j * across;
      if (z >= depths[at]) this.#blend(at, colour, ink * (j + 1 - side));
      if (z >= depths[at + across]) this.#blend(at + across, colour, ink * (side - j));
    }
  }

  /**
   * With round ends and smooth edges.
   * @param {Float32Array} points @param {number} a @param {number} b Its ends.
   * @param {number[]} colour Red, green and blue.
   * @param {{width: number, opacity: number, slack: number}} pen It shows from up to `slack` behind what is there.
   */
  line(points, a, b, colour, pen) {
    const {width, height, depths} = this;
    const ax = points[3 * a], ay = points[3 * a + 1], az = points[3 * a + 2];
    const dx = points[3 * b] - ax, dy = points[3 * b + 1] - ay, dz = points[3 * b + 2] - az;
    const reach = pen.width / 2 + 0.5, inverse = 1 / (dx * dx + dy * dy || 1);
    const bottom = Math.floor(within(ay + Math.max(0, dy) + reach, -1, height - 1)) | 0;
    for (let y = Math.ceil(within(ay + Math.min(0, dy) - reach, 0, height)) | 0; y <= bottom; y++) {
      // Only the part of the line within reach of this row can touch it.
      const x0 = dy ? dx * within((y - reach - ay) / dy, 0, 1) : 0, x1 = dy ? dx * within((y + reach - ay) / dy, 0, 1) : dx;
      const right = Math.floor(within(ax + Math.max(x0, x1) + reach, -1, width - 1)) | 0;
      for (let x = Math.ceil(within(ax + Math.min(x0, x1) - reach, 0, width)) | 0; x <= right; x++) {
        const t = within(((x - ax) * dx + (y - ay) * dy) * inverse, 0, 1);
        const ex = x - ax - t * dx, ey = y - ay - t * dy, at = y * width + x;
        const cover = within(reach - Math.sqrt(ex * ex + ey * ey), 0, 1) * pen.opacity;
        if (cover > 0 && az + t * dz + pen.slack >= depths[at]) {
          if (cover > 0.7) depths[at] = az + t * dz;
          this.#blend(at, colour, cover);
        }
      }
    }
  }

  /** @param {number} at A pixel. @param {number[]} colour Is laid over it. @param {number} cover From 0 to 1. */
  #blend(at, colour, cover) {
    const {pixels} = this;
    const total = cover + pixels[4 * at + 3] * (1 / 255) * (1 - cover), own = total ? cover / total : 0;
    pixels[4 * at] += own * (colour[0] - pixels[4 * at]) + 0.5;
    pixels[4 * at + 1] += own * (colour[1] - pixels[4 * at + 1]) + 0.5;
    pixels[4 * at + 2] += own * (colour[2] - pixels[4 * at + 2]) + 0.5;
    pixels[4 * at + 3] = 255 * total + 0.5;
  }
}

/** @type {(value: number, least: number, most: number) => number} */
function within(value, least, most) {
  return value < least ? least : value > most ? most : value;
}
