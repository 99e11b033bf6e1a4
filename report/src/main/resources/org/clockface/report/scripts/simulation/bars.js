// Estimates as bars, each with its confidence interval.
import { figure } from "report/kit/figure.js";
import { capital, number } from "report/kit/format.js";
import { shorten, textWidth } from "report/kit/labels.js";
import { box, line, text } from "report/kit/marks.js";
import { hover } from "report/kit/tooltip.js";

const ROW = 21;
const ROOM_FOR_VALUES = 52;

function withInterval({ mean, ci }) {
  return `${number(mean, 1)}${ci > 0 ? ` ± ${number(ci, 1)}` : ""}`;
}

/** Bars are `{name, value}`. Charts that are read against each other give the same `scaleOf`. */
export function barChart({ title, unit, bars, scaleOf = bars, note }) {
  const most = d3.max(scaleOf, ({ value }) => value.mean + value.ci) || 1;
  const draw = (svg, width) => drawBars(svg, width, { unit, bars, most, names: scaleOf.map(({ name }) => name) });
  return bars.length > 0 && figure({ title: `${title}, ${unit}`, draw, note, paperShare: 0.5 }).element;
}

export function capitalised(bars) {
  return bars.map((bar) => ({ ...bar, name: capital(bar.name) }));
}

function drawBars(svg, width, { unit, bars, most, names }) {
  const left = Math.min(width * 0.46, 12 + d3.max(names, (name) => textWidth(name)));
  const [top, bottom] = [22, 22 + ROW * bars.length];
  const x = d3.scaleLinear([0, most], [left, width - ROOM_FOR_VALUES]);
  for (const tick of x.ticks((width - left) / 90)) {
    line(svg, "grid", [x(tick), top], [x(tick), bottom]);
    text(svg, "muted small centre", x(tick), top - 8, number(tick, 3));
  }
  bars.forEach(({ name, value }, row) => {
    const y = top + ROW * (row + 0.5);
    const mark = svg.append("g").call(hover, () => [name, `${withInterval(value)} ${unit}`]);
    text(mark, "end middle", left - 8, y, shorten(name, left - 10));
    box(mark, "bar", left, y - 6.5, x(value.mean) - left, 13);
    if (value.ci > 0) {
      line(mark, "whisker", [x(Math.max(0, value.mean - value.ci)), y], [x(value.mean + value.ci), y]);
    }
    text(mark, "end middle", width, y, most < 1000 ? value.mean.toFixed(1) : number(value.mean));
  });
  return bottom + 4;
}
