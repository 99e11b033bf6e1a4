// The sections of an engineering study: headline figures, charts and tables.
import { addSection, h, table, tile } from "report/kit/dom.js";
import { figure } from "report/kit/figure.js";
import { drawCurves } from "report/study/curves.js";

/** A table with more rows scrolls under its heading, and one with more columns has the page's width. */
const MOST_ROWS = 24;
const MOST_COLUMNS = 4;
/** A value that is longer does not fit a tile in large type. */
const LONGEST_VALUE = 12;

export function addStudySections({ tiles, notes, charts, tables }, alone) {
  if (tiles.length + notes.length > 0) {
    addSection(
      alone ? { id: "overview", link: "Overview" } : { id: "figures", link: "Figures" },
      h("div.tiles", tiles.map(tileView)),
      notes.map((note) => h("p.caution", note)),
    );
  }
  if (charts.length > 0) {
    addSection({ id: "charts", link: "Charts" }, chartsView(charts));
  }
  if (tables.length > 0) {
    const wide = tables.filter(({ columns }) => columns.length > MOST_COLUMNS);
    const narrow = tables.filter((each) => !wide.includes(each));
    addSection({ id: "tables", link: "Tables" }, wide.map(tableView), h("div.columns", narrow.map(tableView)));
  }
}

function tileView({ label, value, unit }) {
  return tile(label, [value.length > LONGEST_VALUE ? h("small.strong", value) : value, h("small", ` ${unit}`)]);
}

/** Charts stand in pairs, so of an odd number the first has a row to itself. */
function chartsView(charts) {
  const alone = charts.length % 2;
  const views = charts.map(
    (chart, i) =>
      figure({
        title: chart.title,
        note: chart.note || undefined,
        draw: (svg, width) => drawCurves(svg, width, chart),
        paperShare: i < alone ? 1 : 0.5,
      }).element,
  );
  return [views.slice(0, alone), h("div.columns", views.slice(alone))];
}

function tableView({ title, columns, rows, notes }) {
  const shown = columns.map((column, i) => ({
    ...column,
    cell: (row) => (column.numeric ? row[i].replace(/^-/, "−") : row[i]),
  }));
  return h(
    rows.length > MOST_ROWS ? "div.study-table.long" : "div.study-table",
    h("h3", title),
    table(shown, rows),
    notes.map((note) => h("p.note", note)),
  );
}
