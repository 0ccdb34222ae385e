import { byId } from "./dom.js";
/** @import { Gantt } from "./gantt.js" */

/**
 * Rows are drawn afresh all the time, so the listeners sit on what stays.
 * @param {Gantt} gantt
 */
export function listenToPointer(gantt) {
  const { viewport } = gantt;
  const { scroller } = viewport;
  /** @type {(event: Event, selector: string) => Element | null} */
  const hit = (event, selector) => (event.target instanceof Element ? event.target.closest(selector) : null);
  /** @type {(event: MouseEvent) => number} */
  const xOf = (event) => event.clientX - scroller.getBoundingClientRect().left;

  byId("gantt").addEventListener("click", (event) => {
    const index = hit(event, "[data-index]")?.getAttribute("data-index");
    if (!index) return;
    if (hit(event, ".twisty")) gantt.toggle(Number(index));
    else gantt.select(Number(index));
    scroller.focus({ preventScroll: true });
  });

  scroller.addEventListener("wheel", (event) => {
    const belowWindow = byId("gantt").getBoundingClientRect().bottom - innerHeight;
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      viewport.zoom(2 ** (-event.deltaY / 240), Math.max(0, xOf(event) - viewport.gridWidth));
    } else if (belowWindow > 1 && event.deltaY > Math.abs(event.deltaX) && !event.shiftKey) {
      // The page moves first, so that the chart fills the window before its rows begin to scroll.
      event.preventDefault();
      scrollBy(0, Math.min(event.deltaY, belowWindow));
    }
  }, { passive: false });

  scroller.addEventListener("pointerdown", (event) => {
    if (!hit(event, ".divider")) return;
    event.preventDefault();
    scroller.setPointerCapture(event.pointerId);
  });
  scroller.addEventListener("pointermove", (event) => {
    if (scroller.hasPointerCapture(event.pointerId)) viewport.gridWidth = xOf(event);
  });
}
