import { clockText, dateText, DAY, MONTHS, partsOf, startOfMonth, WEEKDAYS } from "./dates.js";
import { path, svg } from "./dom.js";
/** @import { Axis } from "./frame.js" */

/**
 * @typedef {{minutes: number} | {months: number}} Step
 * @typedef {Step & {label: (time: number) => string}} Tier
 */

export const SCALE_HEIGHT = 40;

/**
 * The upper and lower tier of the time scale: the finest whose labels have room.
 * @param {Axis} axis
 * @returns {[Tier, Tier]}
 */
function tiersOf(axis) {
  const day = axis.scale * DAY;
  /** @type {(count: number) => Tier} */
  const years = (count) => ({ months: 12 * count, label: (time) => `${partsOf(time).year}` });
  /** @type {Tier} */
  const months = { months: 1, label: (time) => `${MONTHS[partsOf(time).month]} ${partsOf(time).year}` };
  /** @type {Tier} */
  const days = { minutes: DAY, label: (time) => `${WEEKDAYS[partsOf(time).weekday]} ${dateText(time)}` };
  /** @type {Tier["label"]} */
  const dayOfMonth = (time) => `${partsOf(time).day}`;

  if (day >= 170) return [days, { minutes: day >= 1000 ? 60 : day >= 340 ? 180 : 360, label: clockText }];
  if (day >= 48) return [months, { minutes: DAY, label: (time) => `${WEEKDAYS[partsOf(time).weekday]} ${dayOfMonth(time)}` }];
  if (day >= 2.7) return [months, { minutes: day >= 18 ? DAY : 7 * DAY, label: dayOfMonth }];
  if (day >= 0.45) return [years(1), { months: 1, label: (time) => MONTHS[partsOf(time).month].slice(0, day >= 0.95 ? 3 : 1) }];
  if (day >= 0.24) return [years(1), { months: 3, label: (time) => `Q${partsOf(time).month / 3 + 1}` }];
  return day >= 0.09 ? [years(10), years(1)] : [years(100), years(day >= 0.018 ? 5 : 25)];
}

/**
 * The bounds of the steps in view, from before the left edge to beyond the right. Weeks begin on Monday, as 1900 did.
 * @param {Step} step
 * @param {Axis} axis
 */
function boundsOf(step, axis) {
  const { year, month } = partsOf(axis.start);
  /** @type {(count: number) => number} */
  const bound = "minutes" in step
    ? (count) => (Math.floor(axis.start / step.minutes) + count) * step.minutes
    : (count) => startOfMonth((Math.floor((year * 12 + month) / step.months) + count) * step.months);
  const bounds = [bound(0)];
  while (bounds[bounds.length - 1] < axis.finish) bounds.push(bound(bounds.length));
  return bounds;
}

/**
 * The times at which the chart has a rule.
 * @param {Axis} axis
 */
export function rulesOf(axis) {
  const [major, minor] = tiersOf(axis).map((tier) => boundsOf(tier, axis));
  return { major, minor };
}

/**
 * @param {Axis} axis
 * @param {number[]} statusDates
 */
export function drawScale(axis, statusDates) {
  const half = SCALE_HEIGHT / 2;
  const tiers = tiersOf(axis).map((tier, level) => {
    const bounds = boundsOf(tier, axis);
    const labels = bounds.slice(0, -1).map((time, i) => {
      const [left, right] = [Math.max(axis.x(time), 0), Math.min(axis.x(bounds[i + 1]), axis.width)];
      const label = tier.label(time);
      const isCut = time < axis.start || bounds[i + 1] > axis.finish;
      if (isCut && right - left < label.length * 6.5 + 6) return undefined;
      return svg("text", { x: level === 0 ? left + 5 : (left + right) / 2, y: level === 0 ? 14 : half + 13 }, [label]);
    });
    const ticks = bounds.map((time) => `M${axis.x(time) + 0.5} ${level * half}v${half}`).join("");
    return svg("g", { class: level === 0 ? "upper" : "lower" }, [path("tick", ticks), ...labels]);
  });
  const flags = statusDates.map((time) =>
    svg("path", { class: "status-flag", d: `M${axis.x(time) - 5} ${SCALE_HEIGHT - 4}h10l-5 4z` }, [
      svg("title", {}, [`Status date ${dateText(time)}`]),
    ]));
  return [path("tick", `M0 ${half + 0.5}H${axis.width}`), ...tiers, ...flags];
}
