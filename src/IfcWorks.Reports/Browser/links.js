import { shapeOf } from "./bars.js";
import { classes, path, svg } from "./dom.js";
import { middleOf } from "./frame.js";
/** @import { Shape } from "./bars.js" */
/** @import { Link } from "./data.js" */
/** @import { Frame } from "./frame.js" */

/** How far a link runs from a bar before it turns. */
const STUB = 8;

/** Links that only cross the frame, with neither end in it, are left out when there are more than this: they would bury the bars. */
const MOST_CROSSING = 40;

/**
 * Links to rows that are collapsed or filtered away are not drawn.
 * @param {Frame} frame
 */
export function drawLinks(frame) {
  const { positions, report } = frame.outline;
  /** @type {[Link, number, boolean][]} */
  const found = [];
  for (const link of report.links) {
    if (link.from === undefined || !isWanted(link, frame)) continue;
    const [top, bottom] = [Math.min(positions[link.from], positions[link.to]), Math.max(positions[link.from], positions[link.to])];
    if (top < 0 || bottom < frame.first || top >= frame.end) continue;
    found.push([link, link.from, top < frame.first && bottom >= frame.end && !isSelected(link, frame)]);
  }
  const ending = found.filter(([, , isCrossing]) => !isCrossing);
  return (found.length - ending.length <= MOST_CROSSING ? found : ending)
    .sort(([one], [other]) => prominence(one, frame) - prominence(other, frame))
    .map(([link, from, isCrossing]) => drawLink(link, from, isCrossing, frame));
}

/** @type {(link: Link, frame: Frame) => boolean} */
const isSelected = (link, { selected }) => link.from === selected || link.to === selected;

/** @type {(link: Link, frame: Frame) => boolean} */
const isWanted = (link, frame) =>
  frame.links === "all" || (frame.links === "driving" && link.driving === true) || isSelected(link, frame);

/** @type {(link: Link, frame: Frame) => boolean} */
const isCriticalLink = ({ driving, from, to }, { outline: { rows } }) =>
  Boolean(driving && from !== undefined && rows[from].critical && rows[to].critical);

/** @type {(link: Link, frame: Frame) => number} Links share stretches, and the more prominent is drawn over the other. */
const prominence = (link, frame) => (isSelected(link, frame) ? 3 : isCriticalLink(link, frame) ? 2 : link.driving ? 1 : 0);

/**
 * @param {Link} link
 * @param {number} from
 * @param {boolean} isCrossing
 * @param {Frame} frame
 */
function drawLink(link, from, isCrossing, frame) {
  const { rows, positions } = frame.outline;
  const [source, target] = [from, link.to].map((index) => shapeOf(rows[index], frame.axis, frame.rowHeight));
  if (!source || !target) return undefined;
  const [y1, y2] = [from, link.to].map((index) => middleOf(frame, positions[index]) + 0.5);
  const { line, arrow } = route(link.type, source, y1, target, y2, frame.rowHeight);
  const name = classes("link", link.driving && "driving", isCriticalLink(link, frame) && "critical", isCrossing && "crossing",
    isSelected(link, frame) && "selected");
  return svg("g", { class: name, "data-type": link.type }, [path("line", line), path("arrow", arrow)]);
}

/**
 * A link leaves the end that its first letter names and arrives at the end that its second names.
 * @param {Link["type"]} type
 * @param {Shape} source
 * @param {number} y1
 * @param {Shape} target
 * @param {number} y2
 * @param {number} rowHeight
 */
function route(type, source, y1, target, y2, rowHeight) {
  const down = y2 > y1 ? 1 : -1;
  const [x1, out] = type[0] === "F" ? [source.right, 1] : [source.left, -1];
  const [x2, into] = type[1] === "S" ? [target.left, 1] : [target.right, -1];

  // The usual finish-to-start link turns once and lands on top of its successor, which keeps a chain tidy at any zoom.
  const leaves = source.isPoint ? (source.left + source.right) / 2 : x1;
  const lands = target.isPoint ? (target.left + target.right) / 2 : Math.min(x2 + 4, target.right);
  if (type === "FS" && (target.isPoint ? lands : x2) >= leaves - 2) {
    const tip = y2 - down * (target.half + 1);
    return { line: `M${leaves} ${y1}H${lands + 0.5}V${tip - down * 4}`, arrow: `M${lands + 0.5} ${tip}l-3 ${-down * 5}h6z` };
  }

  const [exit, entry] = [x1 + out * STUB + 0.5, x2 - into * STUB + 0.5];
  const arrow = `M${x2} ${y2}l${-into * 5} -3v6z`;
  const arrival = `V${y2}H${x2 - into * 4}`;
  if (out !== into) return { line: `M${x1} ${y1}H${out > 0 ? Math.max(exit, entry) : Math.min(exit, entry)}${arrival}`, arrow };
  if ((entry - exit) * out >= 0) return { line: `M${x1} ${y1}H${exit}${arrival}`, arrow };
  return { line: `M${x1} ${y1}H${exit}V${y2 - (down * rowHeight) / 2}H${entry}${arrival}`, arrow };
}
