// Writes trains' names along their paths on the train graph.
import { shorten, textWidth } from "report/kit/labels.js";
import { text } from "report/kit/marks.js";
import { markAs } from "report/pattern/picking.js";

const SAMPLE_STEP = 4;
/** Places along a path at which its name is tried, as shares of its visible length. */
const LABEL_TRIES = [0.3, 0.7, 0.5, 0.15, 0.85, 0.4, 0.6, 0.22, 0.78];

/** Writes each name along its path, wherever there is room. The picked train chooses first. */
export function drawNames(plot, { model, frame, x, y }, copies, space) {
  for (const { train, runs, shift } of d3.sort(copies, (copy) => copy.train !== model.picked)) {
    const run = d3.greatest(runs, (each) => each.length).map(([t, atM]) => [x(t + shift), y(atM)]);
    const seen = samples(run, frame).filter(
      ([px, py]) => px > frame.left && px < frame.right && py > frame.top && py < frame.bottom,
    );
    const name = train.spare ? "spare" : shorten(train.name, 130, 11);
    const width = textWidth(name, 11);
    const half = Math.ceil(width / 2 / SAMPLE_STEP);
    for (const share of LABEL_TRIES) {
      const i = Math.round(share * seen.length);
      const [from, middle, to] = [seen[i - half], seen[i], seen[i + half]];
      if (!from || !to || Math.hypot((from[0] + to[0]) / 2 - middle[0], (from[1] + to[1]) / 2 - middle[1]) > 2) {
        continue;
      }
      const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
      const centre = [middle[0] + 8 * Math.sin(angle), middle[1] - 8 * Math.cos(angle)];
      if (space.claim(...centre, width, angle)) {
        text(plot, `name small centre middle halo ${train.spare ? "muted" : ""}`, 0, 0, name)
          .attr("transform", `translate(${centre})rotate(${(angle * 180) / Math.PI})`)
          .call(markAs, model, train);
        break;
      }
    }
  }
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
