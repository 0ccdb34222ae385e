import { drawBar, shapeOf } from "./bars.js";
import { DAY, MONTHS, partsOf } from "./dates.js";
import { path, svg } from "./dom.js";
import { middleOf } from "./frame.js";
import { drawLinks } from "./links.js";
import { rulesOf } from "./scale.js";
/** @import { Row } from "./data.js" */
/** @import { Frame } from "./frame.js" */

/** Narrower days off would only make stripes. */
const LEAST_SHADED_DAY = 4;

/**
 * The layers of the chart beside the frame's rows, from the back to the front.
 * @param {Frame} frame
 */
export function drawChart(frame) {
  const { outline, axis, rowHeight } = frame;
  const rows = outline.shown.slice(frame.first, frame.end).map((index) => outline.rows[index]);
  const { major, minor } = rulesOf(axis);
  /** @type {(times: number[]) => string} */
  const rules = (times) => times.map((time) => `M${axis.x(time) + 0.5} 0v${rows.length * rowHeight}`).join("");
  /** @type {(row: Row) => number | undefined} */
  const statusDateOf = (row) => outline.report.schedules[row.schedule].statusDate;

  const statusLines = runsOf(rows, statusDateOf, rowHeight).map(({ value, top, height }) =>
    value === undefined ? undefined : path("status-line", `M${axis.x(value)} ${top}v${height}`));
  const bars = rows.map((row, i) => {
    const bar = drawBar(row, axis, rowHeight, statusDateOf(row));
    bar.setAttribute("transform", `translate(0 ${middleOf(frame, frame.first + i)})`);
    bar.append(labelOf(row, frame) ?? "");
    return bar;
  });
  return [...drawDaysOff(rows, frame), path("rule", rules(minor)), path("rule major", rules(major)), ...statusLines,
    ...drawLinks(frame), ...bars];
}

/**
 * Each row is shaded by its own calendar.
 * @param {Row[]} rows
 * @param {Frame} frame
 */
function drawDaysOff(rows, { outline, axis, rowHeight }) {
  if (axis.scale * DAY < LEAST_SHADED_DAY) return [];
  return runsOf(rows, (row) => row.calendar, rowHeight).map(({ value, top, height }) => {
    const { firstDay, days } = outline.report.calendars[value];
    let shading = "";
    for (let day = Math.floor(axis.start / DAY); day * DAY < axis.finish; day++) {
      if (days[day - firstDay] === "0") shading += `M${axis.x(day * DAY)} ${top}v${height}H${axis.x((day + 1) * DAY)}V${top}z`;
    }
    return path("days-off", shading);
  });
}

/**
 * A milestone's day, or why a row has no bar.
 * @param {Row} row
 * @param {Frame} frame
 */
function labelOf(row, { axis, rowHeight }) {
  const shape = shapeOf(row, axis, rowHeight);
  if (!shape || !row.dates) return svg("text", { class: "undated", x: 8 }, [row.inactive ? "inactive" : "no dates"]);
  if (!shape.isPoint) return undefined;
  const { day, month } = partsOf(row.dates[0]);
  // Links leave along the middle of the row, so the label stands above that.
  return svg("text", { x: shape.right + 2, y: -shape.half }, [`${day} ${MONTHS[month]}`]);
}

/**
 * The stretches of neighbouring rows that share a value.
 * @template T
 * @param {Row[]} rows
 * @param {(row: Row) => T} valueOf
 * @param {number} rowHeight
 */
function runsOf(rows, valueOf, rowHeight) {
  /** @type {{value: T, top: number, height: number}[]} */
  const runs = [];
  rows.map(valueOf).forEach((value, i) => {
    const last = runs.at(-1);
    if (last && last.value === value) last.height += rowHeight;
    else runs.push({ value, top: i * rowHeight, height: rowHeight });
  });
  return runs;
}
