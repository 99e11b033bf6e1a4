// The share of trains that arrive later than each minute, on a logarithmic scale so that the tail shows.
import { figure } from "report/kit/figure.js";
import { count, number } from "report/kit/format.js";
import { drawLegend } from "report/kit/legend.js";
import { box, dot, line, text } from "report/kit/marks.js";
import { hover } from "report/kit/tooltip.js";

const LEAST_SHARE = 1e-4;

export function distributionChart({ shares, aloneShares, minutes }) {
  const later = (bins) => bins.slice(0, -1).map((_, minute) => d3.sum(bins.slice(minute + 1)));
  return figure({
    title: "Trains that arrive more than so many minutes late",
    draw: (svg, width) => draw(svg, width, later(shares), later(aloneShares), minutes),
    note: "The gap between the two lines is the knock-on delay. Each step up the scale is ten times the last.",
  }).element;
}

function draw(svg, width, actual, alone, marked) {
  const frame = { left: 46, right: width - 12, top: 10, bottom: width < 600 ? 240 : 300 };
  const last = Math.min(actual.length - 1, Math.max(marked.at(-1), actual.findLastIndex(isShown) + 1));
  const x = d3.scaleLinear([0, last], [frame.left, frame.right]);
  const y = d3.scaleLog([LEAST_SHARE, 1], [frame.bottom, frame.top]);
  for (const share of [1, 0.1, 0.01, 0.001, LEAST_SHARE]) {
    line(svg, "grid", [frame.left, y(share)], [frame.right, y(share)]);
    text(svg, "muted small end middle", frame.left - 6, y(share), `${number(share * 100, 2)}%`);
  }
  for (const tick of x.ticks(width / 70).filter(Number.isInteger)) {
    line(svg, "grid faint", [x(tick), frame.top], [x(tick), frame.bottom]);
    text(svg, "muted small centre", x(tick), frame.bottom + 16, tick);
  }
  text(svg, "muted small end", frame.right, frame.bottom + 31, "Minutes late");
  const points = (shares) => shares.filter(isShown).map((share, minute) => [x(minute), y(share)]);
  line(svg, "alone", ...points(alone));
  line(svg, "need", ...points(actual));
  for (const minute of marked.filter((each) => isShown(actual[each]))) {
    const [atX, atY] = [x(minute), y(actual[minute])];
    dot(svg, "run", atX, atY, 4);
    if (width >= 600) {
      text(svg, "small strong halo", atX + 5, Math.max(frame.top + 14, atY - 7), shareText(actual[minute]));
    }
  }
  const step = x(1) - x(0);
  for (const minute of d3.range(last + 1)) {
    box(svg, "hit area", x(minute) - step / 2, frame.top, step, frame.bottom - frame.top).call(hover, () => [
      `More than ${count(minute, "minute")} late`,
      `${shareText(actual[minute])} of trains`,
      `${shareText(alone[minute])} if each ran alone`,
    ]);
  }
  const key = [
    { text: "As simulated", line: "need" },
    { text: "If each train ran alone", line: "alone" },
  ];
  const top = frame.bottom + 36;
  return top + drawLegend(svg, key, { left: frame.left, top, width: width - frame.left });
}

function isShown(share) {
  return share >= LEAST_SHARE;
}

function shareText(share) {
  return `${(share * 100).toFixed(share < 0.01 ? 2 : 1)}%`;
}
