// Draws the stays in one platform: stops, turnrounds, and trains that divide or join.
import { minutes, time, wrap } from "report/kit/format.js";
import { firstFitting, textWidth } from "report/kit/labels.js";
import { text } from "report/kit/marks.js";
import { inkOn } from "report/kit/palette.js";
import { hover } from "report/kit/tooltip.js";
import { repeats } from "report/pattern/model.js";
import { markAs } from "report/pattern/picking.js";

export const BAR = 18;
const KINDS = new Map([
  ["STOP", "Stop"],
  ["START", "Starts here"],
  ["END", "Ends here"],
  ["TURNROUND", "Turnround"],
  ["DIVIDE", "Divides"],
  ["JOIN", "Joins"],
]);

export function drawStays(view, stays, y) {
  const { model, x } = view;
  const wholeOf = (stay) =>
    ({ DIVIDE: `${stay.arriving} divides`, JOIN: `${stay.departing} joins` })[stay.kind] ?? stay;
  for (const together of d3.group(stays, wholeOf).values()) {
    const [longest, ...shorter] = d3.sort(together, (stay) => -stay.lengthS);
    for (const shift of repeats([longest.fromS, longest.fromS + longest.lengthS], x.domain(), model.period)) {
      const fromS = longest.fromS + shift;
      if (shorter.length > 0) {
        drawCoupling(view, [shorter[0], longest], fromS, y);
      } else {
        drawStay(view, longest, x(fromS), x(fromS + longest.lengthS), y);
      }
    }
  }
}

/** The whole train is a full bar, and its portions are half bars that end, or begin, at their own times. */
function drawCoupling(view, stays, fromS, y) {
  const { plot, model, x } = view;
  const [shorter, longer] = stays;
  const divides = longer.kind === "DIVIDE";
  const [fixedS, way] = divides ? [fromS, 1] : [fromS + longer.lengthS, -1];
  const after = (seconds) => x(fixedS + way * seconds);
  const parting = after(shorter.lengthS / 2);
  const whole = model.train(divides ? longer.arriving : longer.departing);
  const portions = stays.map((stay) => model.train(divides ? stay.departing : stay.arriving));
  const bar = (train, stay, ends, top, height) =>
    shape(plot.append("g"), model, train, `M${ends[0]},${top}H${ends[1]}v${height}H${ends[0]}Z`).call(hover, () =>
      describe(model, stay),
    );
  bar(whole, shorter, [after(0), parting], y - BAR / 2, BAR);
  portions.forEach((portion, i) => {
    bar(portion, stays[i], [parting + way, after(stays[i].lengthS)], y + (i - 1) * (BAR / 2) + i / 2, BAR / 2 - 0.5);
  });
  const both = portions.map((portion) => portion.name).join(" + ");
  const wordings = [divides ? `${whole.name} → ${both}` : `${both} → ${whole.name}`, whole.name];
  wordings.some((words) =>
    labelAbove(view, words, d3.extent([after(0), after(longer.lengthS)]), y, [whole, ...portions]),
  );
}

/** A turnround is two bars, the arrival's pointing into the departure's. */
function drawStay(view, stay, from, to, y) {
  const { plot, model } = view;
  const [arriving, departing] = [model.train(stay.arriving), model.train(stay.departing)];
  const group = plot.append("g").call(hover, () => describe(model, stay));
  const middle = (from + to) / 2;
  if (arriving === departing && stay.kind !== "TURNROUND") {
    const half = Math.max(1.5, (to - from) / 2);
    drawBar(view, group, arriving, [middle - half, middle + half], y, [0, 0]);
    return;
  }
  const point = Math.min(6, (to - from) / 6);
  drawBar(view, group, arriving, [from, middle - 1], y, [0, point]);
  drawBar(view, group, departing, [middle + 1, to], y, [point, 0]);
  if (to - from > 150) {
    labelAbove(view, `${minutes(stay.lengthS)} min`, [from, to], y, [arriving, departing])?.classed("muted", true);
  }
}

/** The name goes inside the bar, or else above it. */
function drawBar(view, group, train, [from, to], y, [notch, point]) {
  const [top, bottom] = [y - BAR / 2, y + BAR / 2];
  const outline = `M${from},${top}H${to}L${to + point},${y}L${to},${bottom}H${from}L${from + notch},${y}Z`;
  const bar = shape(group.append("g"), view.model, train, outline);
  const [start, end] = [Math.max(from + notch, view.frame.left), Math.min(to, view.frame.right)];
  const name = train.spare ? "spare" : train.name;
  if (firstFitting([name], end - start - 4, 11)) {
    text(bar, "small centre middle", (start + end) / 2, y, name).style(
      "fill",
      train.spare ? null : inkOn(train.colour),
    );
  } else {
    labelAbove(view, name, [from, to], y, [train]);
  }
}

function shape(group, model, train, outline) {
  group
    .append("path")
    .attr("class", train.spare ? "stay spare" : "stay")
    .attr("fill", train.colour)
    .attr("d", outline);
  return group.call(markAs, model, train);
}

/** Returns the label, or null where there is no room for it. */
function labelAbove({ plot, frame, space }, words, [from, to], y, trains) {
  const half = textWidth(words, 11) / 2;
  const seen = [Math.max(from, frame.left), Math.min(to, frame.right)];
  const centre = Math.max(frame.left + half + 1, Math.min(frame.right - half - 1, d3.mean(seen)));
  if (seen[1] <= seen[0] || !space.claim(centre, y - BAR, 2 * half)) {
    return null;
  }
  return text(plot, "small centre middle", centre, y - BAR, words).attr(
    "data-train",
    trains.map((train) => train.index).join(" "),
  );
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
