// The horizontal axis of charts along a route: kilometres below, and named places above.
import { number } from "report/kit/format.js";
import { spread, textWidth } from "report/kit/labels.js";
import { line, text } from "report/kit/marks.js";

const GAP = 12;

/** Places are `{atM, names, stops}` in order of distance, with the fullest name first. */
export function drawDistanceAxis(svg, x, frame, places, measured) {
  const { left, right, top, bottom } = frame;
  const inView = places.filter(({ atM }) => x(atM) >= left - 1 && x(atM) <= right + 1);
  for (const { atM, stops } of inView) {
    line(svg, stops ? "axis" : "grid", [x(atM), top], [x(atM), bottom]);
  }
  drawNames(svg, x, { left: left - 4, right: right + 16, top }, inView);
  line(svg, "axis", [left, bottom], [right, bottom]);
  if (measured) {
    for (const tick of x.ticks((right - left) / 80)) {
      line(svg, "axis", [x(tick), bottom], [x(tick), bottom + 4]);
      text(svg, "muted small centre", x(tick), bottom + 16, number(tick / 1000, 2));
    }
    text(svg, "muted small end", left - 14, bottom + 16, "km");
  }
}

/** Names stand in one row, moved apart where they must be. Short of room, ids stand in, and then passing places go. */
function drawNames(svg, x, { left, right, top }, places) {
  const named = (some, which) =>
    some.map((place) => ({
      ...place,
      name: place.names.at(which),
      width: GAP + textWidth(place.names.at(which), 11, 600),
    }));
  const widthOf = (labels) => d3.sum(labels, (label) => label.width);
  const stops = places.filter((place) => place.stops);
  const thinned = d3.range(1, stops.length + 1).map((every) => stops.filter((_, i) => i % every === 0));
  const choices = [named(places, 0), named(places, -1), ...thinned.map((some) => named(some, -1))];
  const labels = choices.find((each) => widthOf(each) <= right - left) ?? [];
  // Each label's middle when all are packed against the left edge; what is left to choose is how far each slides.
  const packed = Array.from(
    d3.cumsum(labels, (label) => label.width),
    (end, i) => left + end - labels[i].width / 2,
  );
  const slides = spread(
    labels.map((label, i) => x(label.atM) - packed[i]),
    0,
    0,
    right - left - widthOf(labels),
  );
  labels.forEach(({ atM, name, stops }, i) => {
    const middle = packed[i] + slides[i];
    line(svg, "tick", [middle, top - 14], [x(atM), top]);
    text(svg, `small centre ${stops ? "strong" : "muted"}`, middle, top - 18, name);
  });
}
