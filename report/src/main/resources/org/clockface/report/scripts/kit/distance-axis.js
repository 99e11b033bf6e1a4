// The horizontal axis of charts along a route: kilometres below, and named places above.
import { number } from "report/kit/format.js";
import { LabelSpace, textWidth } from "report/kit/labels.js";
import { line, text } from "report/kit/marks.js";

/** Places are `{atM, names, stops}`, with the fullest name first. Stops are named before other places. */
export function drawDistanceAxis(svg, x, frame, places, measured) {
  const { left, right, top, bottom } = frame;
  const inView = places.filter(({ atM }) => x(atM) >= left - 1 && x(atM) <= right + 1);
  const space = new LabelSpace({ left: left - 2, right: right + 12, top: 0, bottom: top }, 12);
  const roomy = d3.sum(inView, (place) => textWidth(place.names[0], 11, 600)) < right - left;
  for (const { atM, names, stops } of d3.sort(inView, (place) => !place.stops)) {
    line(svg, stops ? "axis" : "grid", [x(atM), top - 4], [x(atM), bottom]);
    for (const [name, y] of d3.cross(roomy ? names : names.slice(-1), [top - 12, top - 26])) {
      const half = textWidth(name, 11, 600) / 2;
      const centre = Math.max(left + half, Math.min(right + 10 - half, x(atM)));
      if (space.claim(centre, y, 2 * half)) {
        text(svg, `small centre middle ${stops ? "strong" : "muted"}`, centre, y, name);
        break;
      }
    }
  }
  line(svg, "axis", [left, bottom], [right, bottom]);
  if (measured) {
    for (const tick of x.ticks((right - left) / 80)) {
      line(svg, "axis", [x(tick), bottom], [x(tick), bottom + 4]);
      text(svg, "muted small centre", x(tick), bottom + 16, number(tick / 1000, 2));
    }
    text(svg, "muted small end", left - 14, bottom + 16, "km");
  }
}
