// The compressed timetable of each area as a bar, against the limits of UIC 406.
import { choice, toggle } from "report/kit/controls.js";
import { h } from "report/kit/dom.js";
import { figure } from "report/kit/figure.js";
import { count, number, percent } from "report/kit/format.js";
import { shorten, textWidth } from "report/kit/labels.js";
import { drawLegend } from "report/kit/legend.js";
import { box, line, text } from "report/kit/marks.js";
import { hover } from "report/kit/tooltip.js";

const FULLEST_SHOWN = 15;
const ROW = 22;

export function percentOf(area, share) {
  return `${area.atLeast ? "≥ " : ""}${(share * 100).toFixed(1)}%`;
}

export function occupancyChart({ areas, peakLimit, dayLimit, hoursADay }) {
  const spans = [
    { name: "In the peak", key: "peak", limit: peakLimit, over: ["OVER_PEAK", "OVER_BOTH"] },
    {
      name: `Over a day of ${count(hoursADay, "such hour")}`,
      key: "day",
      limit: dayLimit,
      over: ["OVER_DAY", "OVER_BOTH"],
    },
  ];
  const kinds = [
    { name: "Lines and junctions", areas: areas.filter((area) => area.kind !== "PLATFORM"), limited: true },
    { name: "Platforms", areas: areas.filter((area) => area.kind === "PLATFORM"), limited: false },
  ].filter((kind) => kind.areas.length > 0);
  const view = { span: spans[0], kind: kinds[0], all: false };
  const chart = figure({
    title: () => `${view.kind.name}, ${view.span.name.toLowerCase()}`,
    draw: (svg, width) => draw(svg, width, view),
    note: "The share of the time that the trains take when pushed together, after UIC 406. Spare paths are left out.",
  });
  const change = (changes) => {
    Object.assign(view, changes);
    chart.redraw();
  };
  const list = (label, options, key) =>
    choice(
      label,
      options.map((option) => option.name),
      (position) => change({ [key]: options[position] }),
    ).element;
  const more = toggle("Show all, not only the fullest", (all) => change({ all }));
  const many = kinds.some((kind) => kind.areas.length > FULLEST_SHOWN);
  return [
    h("div.controls", list("Areas", kinds, "kind"), list("Time", spans, "span"), many && more.element),
    chart.element,
  ];
}

function draw(svg, width, { span, kind, all }) {
  const isOver = (area) => span.over.includes(area.verdict);
  const areas = kind.areas.filter((area, i) => all || i < FULLEST_SHOWN || isOver(area));
  const nameOf = (area) => `${area.name}${area.kind === "JUNCTION" ? " (junction)" : ""}`;
  const left = Math.min(width * 0.4, 12 + d3.max(areas, (area) => textWidth(nameOf(area))));
  const [top, bottom] = [22, 22 + ROW * areas.length];
  const x = d3.scaleLinear([0, Math.max(1, areas[0][span.key])], [left, width - 92]);
  for (const tick of x.ticks(width < 600 ? 2 : 10)) {
    line(svg, "grid", [x(tick), top], [x(tick), bottom]);
    text(svg, "muted small centre", x(tick), top - 8, percent(tick));
  }
  areas.forEach((area, row) => {
    const y = top + ROW * (row + 0.5);
    const mark = svg.append("g").call(hover, () => describe(area));
    text(mark, "end middle", left - 8, y, shorten(nameOf(area), left - 10));
    box(mark, isOver(area) ? "bar over" : "bar", left, y - 7, x(area[span.key]) - left, 14);
    const value = percentOf(area, area[span.key]);
    text(mark, `end middle ${isOver(area) ? "strong" : ""}`, width, y, isOver(area) ? `over: ${value}` : value);
  });
  if (kind.limited) {
    line(svg, "threshold", [x(span.limit), top], [x(span.limit), bottom]);
  }
  const key = [
    kind.limited ? { text: `Limit, ${percent(span.limit)}`, line: "threshold" } : { text: "Platforms have no limit" },
    areas.some(isOver) && { text: "Over the limit", box: "bar over" },
    areas.length < kind.areas.length && { text: `The fullest ${areas.length} of ${kind.areas.length}` },
  ];
  return bottom + 6 + drawLegend(svg, key, { left: 0, top: bottom + 6, width });
}

function describe(area) {
  return [
    area.name,
    area.near.length > 0 && `Near ${area.near.join(", ")}`,
    `${count(area.trains, "train")}: ${percentOf(area, area.peak)} in the peak, ${percentOf(area, area.day)} over the day`,
    area.leastBufferS !== null && `Least buffer ${number(area.leastBufferS)} s`,
    area.critical.length > 0 && `Trains touch on ${area.critical.join(" and ")}`,
  ];
}
