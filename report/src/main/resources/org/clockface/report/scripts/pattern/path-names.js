// Writes trains' names along their paths on the train graph.
import { shorten, textWidth } from "report/kit/labels.js";
import { text } from "report/kit/marks.js";
import { markAs } from "report/pattern/picking.js";

const SAMPLE_STEP = 4;
const OFFSET = 8;
/** Places along a path at which its name is tried, as shares of its visible length. */
const LABEL_TRIES = [0.5, 0.35, 0.65, 0.25, 0.75, 0.43, 0.57, 0.15, 0.85];

/** Writes each name along its path, clear of other paths if it can be. The picked train chooses first. */
export function drawNames(plot, { model, frame, x, y }, copies, space) {
  const inFrame = ([px, py]) => px > frame.left && px < frame.right && py > frame.top && py < frame.bottom;
  const traces = d3
    .sort(copies, (copy) => copy.train !== model.picked)
    .map(({ train, runs, shift }) => {
      const run = d3.greatest(runs, (each) => each.length).map(([t, atM]) => [x(t + shift), y(atM)]);
      return { train, points: samples(run, frame).filter(inFrame) };
    });
  const ink = d3.quadtree(traces.flatMap((trace) => trace.points));
  for (const { train, points } of traces) {
    const name = train.spare ? "spare" : shorten(train.name, 130, 11);
    const width = textWidth(name, 11);
    const spots = LABEL_TRIES.map((share) => spotOn(points, share, width, ink)).filter(Boolean);
    const spot = d3.sort(spots, (each) => each.clutter).find((each) => space.claim(...each.centre, width, each.angle));
    if (spot) {
      text(plot, `name small centre middle halo ${train.spare ? "muted" : ""}`, 0, 0, name)
        .attr("transform", `translate(${spot.centre})rotate(${(spot.angle * 180) / Math.PI})`)
        .call(markAs, model, train);
    }
  }
}

/** A place for a name beside a straight part of a path. At a stop, several paths may lie on one line. */
function spotOn(points, share, width, ink) {
  const half = Math.ceil(width / 2 / SAMPLE_STEP);
  const i = Math.round(share * points.length);
  const [from, middle, to] = [points[i - half], points[i], points[i + half]];
  if (!from || !to || Math.hypot((from[0] + to[0]) / 2 - middle[0], (from[1] + to[1]) / 2 - middle[1]) > 2) {
    return null;
  }
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const beside = ([px, py]) => [px + OFFSET * Math.sin(angle), py - OFFSET * Math.cos(angle)];
  const crossed = d3.sum(points.slice(i - half, i + half), (point) => (ink.find(...beside(point), OFFSET - 3) ? 1 : 0));
  return { centre: beside(middle), angle, clutter: crossed + (Math.abs(angle) < 0.12 ? half : 0) };
}

/** Evenly spaced points along the parts of a line that come near the frame. */
function samples(run, frame) {
  const points = [];
  let ahead = 0;
  for (const [[x0, y0], [x1, y1]] of d3.pairs(run)) {
    const length = Math.hypot(x1 - x0, y1 - y0);
    if (x1 < frame.left || x0 > frame.right || Math.max(y0, y1) < frame.top || Math.min(y0, y1) > frame.bottom) {
      continue;
    }
    for (; ahead < length; ahead += SAMPLE_STEP) {
      points.push([x0 + ((x1 - x0) * ahead) / length, y0 + ((y1 - y0) * ahead) / length]);
    }
    ahead -= length;
  }
  return points;
}
