import { dateText, DAY } from "./dates.js";
import { html } from "./dom.js";
import { Axis } from "./frame.js";
import { drawGrid } from "./grid.js";
import { drawLegend } from "./legend.js";
/** @import { Outline } from "./outline.js" */

/** In tenths of the sheet's em, which print.css sets so that a sheet fills the paper. */
const SHEET = { chartWidth: 540, rowHeight: 18, rows: 35 };

/**
 * All shown rows, cut into sheets that each carry the title, the time scale and the legend.
 * @param {Outline} outline
 * @param {string} links
 */
export function drawSheets(outline, links) {
  const axis = Axis.fitting(outline.period() ?? [0, DAY], SHEET.chartWidth);
  const count = Math.max(1, Math.ceil(outline.shown.length / SHEET.rows));
  const legend = drawLegend(outline.report);
  const caption = captionOf(outline);
  return Array.from({ length: count }, (_, sheet) => {
    const first = sheet * SHEET.rows;
    const end = Math.min(first + SHEET.rows, outline.shown.length);
    const { head, body } = drawGrid({ outline, first, end, rowHeight: SHEET.rowHeight, axis, links, selected: -1 });
    return html("section", { class: "sheet" }, [
      html("header", {}, [html("b", {}, [document.title]), html("span", {}, [caption]), `Sheet ${sheet + 1} of ${count}`]),
      html("div", { class: "ruled" }, [head, body]),
      legend.cloneNode(true),
    ]);
  });
}

/**
 * A sheet that is passed on by itself must say what it leaves out.
 * @param {Outline} outline
 */
function captionOf(outline) {
  const [statusDate, ...others] = new Set(outline.report.schedules.map((schedule) => schedule.statusDate));
  return [
    statusDate !== undefined && others.length === 0 && `Status date ${dateText(statusDate)}`,
    outline.countText(),
    outline.criticalOnly && "critical only",
    outline.search && `matching “${outline.search}”`,
  ].filter(Boolean).join(" · ");
}
