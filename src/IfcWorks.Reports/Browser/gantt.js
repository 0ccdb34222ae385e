import { drawDetails } from "./details.js";
import { byId } from "./dom.js";
import { Outline } from "./outline.js";
import { Viewport } from "./viewport.js";
/** @import { Report } from "./data.js" */

/** What a reader can do to the chart, whether by pointer, key or toolbar. */
export class Gantt {
  search = /** @type {HTMLInputElement} */ (byId("search"));
  criticalOnly = /** @type {HTMLInputElement} */ (byId("critical-only"));

  /** @param {Report} report */
  constructor(report) {
    this.outline = new Outline(report);
    this.viewport = new Viewport(this.outline);
    this.#refresh();
    this.viewport.fit();
  }

  /** @param {number} index A row, which is brought into view whatever hides it; or -1 for none. */
  select(index) {
    if (index >= 0 && !this.outline.kept[index]) {
      [this.search.value, this.criticalOnly.checked] = ["", false];
      this.outline.filter("", false);
    }
    if (index >= 0) this.outline.openAbove(index);
    this.viewport.selected = index;
    this.#refresh();
    if (index < 0) return;
    this.viewport.scrollTo(index);

    // While the chart reaches below the window, the panel floats over its last rows.
    const { top, bottom } = byId("selected-row").getBoundingClientRect();
    scrollBy(0, top < 0 ? top : Math.max(0, bottom - byId("foot").getBoundingClientRect().top));
  }

  /** @param {number} index */
  toggle(index) {
    if (this.outline.hasChildren(index)) this.outline.toggle(index);
    this.#refresh();
  }

  /** @param {number} levels */
  openTo(levels) {
    this.outline.openTo(levels);
    this.#refresh();
  }

  filter() {
    this.outline.filter(this.search.value, this.criticalOnly.checked);
    this.viewport.scroller.scrollTop = 0;
    this.#refresh();
  }

  #refresh() {
    const { outline, viewport } = this;
    if (outline.positions[viewport.selected] < 0) viewport.selected = -1;
    const panel = byId("details");
    panel.hidden = viewport.selected < 0;
    panel.replaceChildren(...(panel.hidden ? [] : drawDetails(outline.report, viewport.selected)));
    byId("count").textContent = outline.countText();
    viewport.draw();
  }
}
