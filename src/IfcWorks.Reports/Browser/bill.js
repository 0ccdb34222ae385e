import { html } from "./dom.js";

/** A bill starts with as many levels open as fit in this many rows. */
const MOST_ROWS_AT_FIRST = 80;

/** @param {HTMLElement} row */
const billLevelOf = (row) => Number(row.dataset.level);

/**
 * Lets the headings of a bill fold. Without this, all its rows show.
 * @param {HTMLTableElement} table
 */
export function foldBill(table) {
  const rows = [...table.tBodies[0].rows];
  const toggles = new Map(rows.filter((row) => row.classList.contains("heading")).map((row) => {
    const toggle = html("button", { "aria-label": !row.cells[1].textContent?.trim() && "Heading" }, [...row.cells[1].childNodes]);
    row.cells[1].append(toggle);
    toggle.addEventListener("click", () => {
      toggle.ariaExpanded = String(toggle.ariaExpanded !== "true");
      show();
    });
    return [row, toggle];
  }));
  if (toggles.size === 0) return;

  function show() {
    let foldedAt = Infinity;
    for (const row of rows) {
      row.hidden = billLevelOf(row) > foldedAt;
      if (!row.hidden) foldedAt = toggles.get(row)?.ariaExpanded === "false" ? billLevelOf(row) : Infinity;
    }
  }

  /** @param {number} depth */
  function openTo(depth) {
    for (const [row, toggle] of toggles) toggle.ariaExpanded = String(billLevelOf(row) < depth);
    show();
  }

  const buttons = Object.entries({ "Expand all": Infinity, "Collapse all": 1 }).map(([label, depth]) => {
    const button = html("button", {}, [label]);
    button.addEventListener("click", () => openTo(depth));
    return button;
  });
  table.parentElement?.before(html("div", { class: "toolbar" }, [html("span", { class: "buttons" }, buttons)]));

  const levels = rows.map(billLevelOf).sort((one, other) => one - other);
  openTo(Math.max(1, (levels[MOST_ROWS_AT_FIRST] ?? Infinity) - 1));
}
