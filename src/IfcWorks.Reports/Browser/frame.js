import { DAY } from "./dates.js";
/** @import { Period } from "./data.js" */
/** @import { Outline } from "./outline.js" */

/**
 * The part of the chart to draw: what is scrolled into view, or one printed sheet.
 * @typedef {object} Frame
 * @property {Outline} outline
 * @property {number} first The position of the first row.
 * @property {number} end The position after the last row.
 * @property {number} rowHeight
 * @property {Axis} axis
 * @property {string} links "all", "driving" or "none".
 * @property {number} selected The index of a row, or -1.
 */

/** Room for the links that loop out before the first bar, and for the date after the last milestone. */
export const MARGINS = { left: 24, right: 64 };

/** Maps time to pixels. */
export class Axis {
  /**
   * @param {number} start The time at the left edge.
   * @param {number} scale Pixels a minute.
   * @param {number} width
   */
  constructor(start, scale, width) {
    this.start = start;
    this.scale = scale;
    this.width = width;
    this.finish = start + width / scale;
  }

  /**
   * @param {Period} period
   * @param {number} width
   */
  static fitting([start, finish], width) {
    const scale = Math.max(width - MARGINS.left - MARGINS.right, 40) / Math.max(finish - start, DAY);
    return new Axis(start - MARGINS.left / scale, scale, width);
  }

  /**
   * What lies far out of view is held just outside it, so that shapes stay small at any zoom.
   * @param {number} time
   */
  x(time) {
    return Math.round(Math.min(Math.max((time - this.start) * this.scale, -100), this.width + 100));
  }
}

/**
 * The middle of a row, held just outside the frame as `Axis.x` is.
 * @param {Frame} frame
 * @param {number} position
 */
export function middleOf({ first, end, rowHeight }, position) {
  return (Math.min(Math.max(position, first - 2), end + 1) - first + 0.5) * rowHeight;
}
