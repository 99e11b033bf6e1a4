// Platform occupation: a row for each platform, with each arrival linked to the departure that it forms.
import { choice } from "report/kit/controls.js";
import { fill, h } from "report/kit/dom.js";
import { drawFigures, figure } from "report/kit/figure.js";
import { minutes, naturalOrder, percent, shortTime, time, timeTicks, wrap } from "report/kit/format.js";
import { firstFitting, LabelSpace, shorten, textWidth } from "report/kit/labels.js";
import { drawLegend } from "report/kit/legend.js";
import { box, clipped, faultMark, line, text } from "report/kit/marks.js";
import { inkOn } from "report/kit/palette.js";
import { hover } from "report/kit/tooltip.js";
import { repeats } from "report/pattern/model.js";
import { markAs } from "report/pattern/picking.js";

const ROW = 40;
const BAR = 18;
/** A small railway opens with all its stations. */
const MOST_ROWS_AT_FIRST = 12;
const KINDS = new Map([
  ["STOP", "Stop"],
  ["START", "Starts here"],
  ["END", "Ends here"],
  ["TURNROUND", "Turnround"],
  ["DIVIDE", "Divides"],
  ["JOIN", "Joins"],
]);

export function platformCharts(model) {
  const locations = model.candidate.stations.map((station) => station.location);
  const holder = h("div");
  const rows = d3.sum(model.candidate.stations, (station) => station.platforms.length);
  let chosen = rows <= MOST_ROWS_AT_FIRST ? null : locations[0];
  const list = choice("Station", ["All stations", ...locations.map((id) => model.nameOf(id))], (position) =>
    choose(locations[position - 1] ?? null),
  );
  const charts = () =>
    model.candidate.stations
      .filter((station) => chosen === null || station.location === chosen)
      .map((station) => ({
        title: model.nameOf(station.location),
        draw: (svg, width) => draw(svg, width, model, station),
      }))
      .map((chart) => figure(chart).element);

  function choose(location) {
    chosen = location;
    list.show(locations.indexOf(chosen) + 1);
    fill(holder, charts());
    drawFigures();
  }

  model.on("candidate", () => choose(chosen));
  model.on("pick", () => {
    const calls = model.picked?.timings.map((timing) => timing.location).filter((id) => locations.includes(id)) ?? [];
    if (chosen !== null && calls.length > 0 && !calls.includes(chosen)) {
      choose(calls[0]);
    }
  });
  list.show(locations.indexOf(chosen) + 1);
  return [h("div.controls", list.element), fill(holder, charts())];
}

function draw(svg, width, model, station) {
  const platforms = station.platforms.toSorted((a, b) => naturalOrder(a.track, b.track));
  const left = Math.min(width / 4, 12 + d3.max(platforms, (platform) => textWidth(platform.track, 12, 600)));
  const frame = { left, right: width - 48, top: 24, bottom: 24 + ROW * platforms.length };
  const x = d3.scaleLinear([0, model.period], [frame.left, frame.right]);
  for (const tick of timeTicks(x.domain(), (frame.right - left) / 55)) {
    line(svg, "grid", [x(tick), frame.top], [x(tick), frame.bottom]);
    text(svg, "muted small centre", x(tick), frame.top - 8, shortTime(tick));
  }
  text(svg, "muted small end", width, frame.top - 8, "Held");
  const view = { model, x, frame, plot: clipped(svg, frame), space: new LabelSpace({ ...frame, top: 0 }, 11) };
  platforms.forEach((platform, row) => {
    const y = frame.top + ROW * row + 25;
    const held = d3.sum(platform.holds, ([, fromS, toS]) => toS - fromS) / model.period;
    line(svg, "grid", [0, y + ROW - 25], [width, y + ROW - 25]);
    text(svg, "strong middle", 0, y, shorten(platform.track, left - 8, 12, 600));
    text(svg, "muted small end middle", width, y, percent(held));
    drawHolds(view, platform, y);
    drawFaults(svg, view, platform, y);
    // A portion that stands for less time is drawn over the one that stands for longer.
    for (const stay of d3.sort(platform.stays, (each) => -each.lengthS)) {
      for (const shift of repeats([stay.fromS, stay.fromS + stay.lengthS], x.domain(), model.period)) {
        drawStay(view, stay, x(stay.fromS + shift), x(stay.fromS + stay.lengthS + shift), y);
      }
    }
  });
  svg.selectAll(".fault").raise();
  const stays = platforms.flatMap((platform) => platform.stays);
  const key = [
    ...model.legendFor(stays.flatMap((stay) => [model.train(stay.arriving), model.train(stay.departing)])),
    { text: "Platform held", box: "hold" },
  ];
  return frame.bottom + 8 + drawLegend(svg, key, { left, top: frame.bottom + 8, width: width - left });
}

function drawHolds({ plot, model, x }, platform, y) {
  for (const [, fromS, toS] of platform.holds) {
    for (const shift of repeats([fromS, toS], x.domain(), model.period)) {
      box(plot, "hold", x(fromS + shift), y - BAR / 2 - 2, x(toS) - x(fromS), BAR + 4);
    }
  }
}

function drawFaults(svg, { model, x, space }, platform, y) {
  for (const fault of model.candidate.faults) {
    if (fault.timeS !== null && fault.spots.some((spot) => spot.track === platform.track)) {
      faultMark(svg, x(fault.timeS), y, fault.number, space).call(hover, () => [fault.rule, fault.sentence]);
    }
  }
}

/** A stay that changes train is two bars, the arrival's pointing into the departure's. */
function drawStay(view, stay, from, to, y) {
  const { plot, model, frame } = view;
  const [arriving, departing] = [model.train(stay.arriving), model.train(stay.departing)];
  const group = plot.append("g").call(hover, () => describe(model, stay));
  if (arriving === departing && stay.kind !== "TURNROUND") {
    const half = Math.max(1.5, (to - from) / 2);
    const [start, end] = [(from + to) / 2 - half, (from + to) / 2 + half];
    drawBar(view, group, arriving, [start, end], y, [0, 0]);
    return;
  }
  const middle = (from + to) / 2;
  const point = Math.min(6, (to - from) / 6);
  drawBar(view, group, arriving, [from, middle - 1], y, [0, point]);
  drawBar(view, group, departing, [middle + 1, to], y, [point, 0]);
  const words = `${minutes(stay.lengthS)} min`;
  const centre = (Math.max(from, frame.left) + Math.min(to, frame.right)) / 2;
  if (to - from > 150 && stay.kind === "TURNROUND" && view.space.claim(centre, y - BAR, textWidth(words, 11))) {
    text(group, "muted small centre middle", centre, y - BAR, words).attr(
      "data-train",
      `${arriving.index} ${departing.index}`,
    );
  }
}

/** The name goes inside the bar, or else above it. */
function drawBar({ model, frame, space }, group, train, [from, to], y, [notch, point]) {
  const bar = group.append("g").call(markAs, model, train);
  const [top, bottom] = [y - BAR / 2, y + BAR / 2];
  bar
    .append("path")
    .attr("class", train.spare ? "stay spare" : "stay")
    .attr("fill", train.colour)
    .attr("d", `M${from},${top}H${to}L${to + point},${y}L${to},${bottom}H${from}L${from + notch},${y}Z`);
  const [start, end] = [Math.max(from + notch, frame.left), Math.min(to, frame.right)];
  const name = train.spare ? "spare" : train.name;
  const centre = (start + end) / 2;
  if (firstFitting([name], end - start - 4, 11)) {
    text(bar, "small centre middle", centre, y, name).style("fill", train.spare ? null : inkOn(train.colour));
  } else if (end > start && space.claim(centre, y - BAR, textWidth(name, 11))) {
    text(bar, "small centre middle", centre, y - BAR, name);
  }
}

function describe(model, { kind, arriving, departing, fromS, lengthS }) {
  const until = time(wrap(fromS + lengthS, model.period));
  return [
    arriving === departing ? arriving : `${arriving} → ${departing}`,
    model.train(departing).title,
    kind === "PASS" ? `Passes at ${time(fromS)}` : `${KINDS.get(kind)}: ${time(fromS)} to ${until}`,
    lengthS > 0 && `${minutes(lengthS)} min in the platform`,
  ];
}
