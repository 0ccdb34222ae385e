/** @import { Gantt } from "./gantt.js" */

export const ZOOM_STEP = 1.6;
const PAN_STEP = 120;

/**
 * The keys of a tree grid, and a few for the chart.
 * @param {Gantt} gantt
 */
export function listenToKeys(gantt) {
  const { scroller } = gantt.viewport;
  scroller.addEventListener("keydown", (event) => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionOf(event, gantt);
    if (!action) return;
    event.preventDefault();
    action();
  });
  gantt.search.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== "ArrowDown") return;
    event.preventDefault();
    gantt.select(gantt.outline.matches.indexOf(true));
    scroller.focus();
  });
  document.addEventListener("keydown", (event) => {
    if (event.target === gantt.search) return;
    if (event.key === "Escape") gantt.select(-1);
    if (event.key !== "/") return;
    event.preventDefault();
    gantt.search.focus();
  });
}

/**
 * @param {KeyboardEvent} event
 * @param {Gantt} gantt
 * @returns {(() => void) | undefined}
 */
function actionOf({ key, shiftKey }, gantt) {
  const { outline, viewport } = gantt;
  const { selected } = viewport;
  const position = selected < 0 ? -1 : outline.positions[selected];
  /** @type {(target: number) => () => void} */
  const goTo = (target) => () => gantt.select(outline.shown[Math.min(Math.max(target, 0), outline.shown.length - 1)] ?? -1);
  /** @type {(steps: number) => () => void} */
  const pan = (steps) => () => viewport.scroller.scrollBy(steps * PAN_STEP, 0);
  const toggle = () => gantt.toggle(selected);

  switch (key) {
    case "ArrowDown": return goTo(position + 1);
    case "ArrowUp": return goTo(position - 1);
    case "PageDown": return goTo(position + viewport.rowsInView);
    case "PageUp": return goTo(position - viewport.rowsInView);
    case "Home": return goTo(0);
    case "End": return goTo(Infinity);
    case "ArrowRight":
      if (shiftKey || selected < 0 || !outline.hasChildren(selected)) return pan(1);
      return outline.isOpen(selected) ? goTo(position + 1) : toggle;
    case "ArrowLeft":
      if (shiftKey || selected < 0) return pan(-1);
      return outline.isOpen(selected) ? toggle : goTo(outline.positions[outline.parents[selected]] ?? position);
    case "Enter": case " ": return selected < 0 ? goTo(0) : toggle;
    case "+": case "=": return () => viewport.zoom(ZOOM_STEP);
    case "-": return () => viewport.zoom(1 / ZOOM_STEP);
    case "0": return () => viewport.fit();
    default: return /^[1-9]$/.test(key) ? () => gantt.openTo(Number(key)) : undefined;
  }
}
