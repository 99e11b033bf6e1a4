// The axes of a study's chart, and the wording of their values.
import { minutes, number, timeTicks } from "report/kit/format.js";
import { shorten, textWidth } from "report/kit/labels.js";
import { line, text } from "report/kit/marks.js";

const TOP = 30;
const HEIGHT = 250;
const Y_TICKS = 6;

export function withUnit({ kind, unit, decimals }, value) {
  const figures = kind === "DURATION" ? minutes(value) : number(value, decimals);
  return unit === "%" ? `${figures}%` : `${figures} ${unit}`.trim();
}

function heading({ label, unit }) {
  return unit ? `${label}, ${unit}` : label;
}

/** Values with their wording. A count has no ticks between its whole numbers. */
function ticksOf(field, domain, most) {
  if (field.kind === "DURATION") {
    return timeTicks(domain, most).map((value) => ({ value, words: minutes(value) }));
  }
  const values = d3.ticks(...domain, most);
  const whole = values.filter(Number.isInteger);
  const isCount = !field.unit && field.decimals === 0 && whole.length > 1;
  return (isCount ? whole : values).map((value) => ({ value, words: number(value, 6) }));
}

/** From zero, unless that would flatten the curves into the top third. There is room above for a mark's name. */
function valueDomain(values) {
  const [least, most] = d3.extent(values);
  const low = least >= 0 && least < 0.67 * most ? 0 : least;
  const span = most - low || Math.abs(most) || 1;
  return [low === 0 ? 0 : low - span * 0.1, most + span * 0.1];
}

/** Draws the axes round the points, and returns the scales and the frame. */
export function drawAxes(svg, width, chart, points) {
  const domain = valueDomain(points.map((point) => point[1]));
  const rules = ticksOf(chart.y, domain, Y_TICKS);
  const left = Math.max(28, d3.max(rules, ({ words }) => textWidth(words, 11)) ?? 0) + 10;
  const frame = { left, right: width - 16, top: TOP, bottom: TOP + HEIGHT };
  const [from, to] = d3.extent(points, (point) => point[0]);
  const x = d3.scaleLinear(from === to ? [from - 1, to + 1] : [from, to], [frame.left, frame.right]);
  const y = d3.scaleLinear(domain, [frame.bottom, frame.top]);

  for (const { value, words } of rules) {
    line(svg, value === 0 ? "axis" : "grid", [frame.left, y(value)], [frame.right, y(value)]);
    text(svg, "muted small end middle", frame.left - 6, y(value), words);
  }
  text(svg, "muted small", 0, frame.top - 13, shorten(heading(chart.y), width, 11));
  line(svg, "axis", [frame.left, frame.bottom], [frame.right, frame.bottom]);
  for (const { value, words } of ticksOf(chart.x, x.domain(), Math.max(2, (frame.right - frame.left) / 85))) {
    const half = textWidth(words, 11) / 2;
    line(svg, "tick", [x(value), frame.bottom], [x(value), frame.bottom + 4]);
    text(svg, "muted small centre", Math.min(width - half, x(value)), frame.bottom + 17, words);
  }
  const room = frame.right - frame.left;
  text(svg, "muted small centre", frame.left + room / 2, frame.bottom + 34, shorten(heading(chart.x), room, 11));
  return { x, y, frame };
}
