// An orthographic view of the unit sphere.
/** @import {Box} from './types.js' */

export class Camera {
  azimuth = -0.85;
  elevation = 0.42;
  zoom = 1;

  /** In pixels, from the middle. */
  pan = [0, 0];

  /** @type {Box} */
  box = {width: 1, height: 1};

  /** The pixels of one unit. The colour bars take the right edge. */
  get scale() {
    return this.zoom * Math.min(0.5 * (this.box.width - 56), (this.box.isLive ? 0.47 : 0.41) * this.box.height);
  }

  /** The directions of the screen's right, down and front. */
  get axes() {
    const [ca, sa, ce, se] = [this.azimuth, this.elevation].flatMap(angle => [Math.cos(angle), Math.sin(angle)]);
    return [[-sa, ca, 0], [ca * se, sa * se, -ce], [ca * ce, sa * ce, se]];
  }

  /**
   * The x, y and depth of each point.
   * @param {ArrayLike<number>} points Three numbers for each.
   * @param {number} ratio Device pixels for each CSS pixel.
   */
  project(points, ratio = 1) {
    const middle = [this.box.width / 2 - 24 + this.pan[0], this.box.height / 2 + (this.box.isLive ? -6 : 10) + this.pan[1], 0];
    const seen = new Float32Array(points.length);
    const scale = this.scale;
    this.axes.forEach(([x, y, z], k) => {
      for (let i = 0; i < points.length; i += 3) {
        seen[i + k] = ratio * (middle[k] + scale * (x * points[i] + y * points[i + 1] + z * points[i + 2]));
      }
    });
    return seen;
  }

  /** @param {number} right @param {number} down As the pointer moves. */
  turn(right, down) {
    this.azimuth -= right / 100;
    this.elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, this.elevation + down / 100));
  }

  /** @param {number} factor @param {number[]} about The point that stays, in CSS pixels. */
  magnify(factor, about = [...this.project([0, 0, 0])]) {
    const next = Math.max(0.2, Math.min(2000, this.zoom * factor));
    const origin = this.project([0, 0, 0]);
    this.pan = this.pan.map((value, k) => value + (origin[k] - about[k]) * (next / this.zoom - 1));
    this.zoom = next;
  }
}
