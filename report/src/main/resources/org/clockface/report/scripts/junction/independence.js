// Which movements can share a slot: as a graph round a ring, and as a matrix.
import { h, table } from "report/kit/dom.js";
import { count } from "report/kit/format.js";
import { shorten, textWidth } from "report/kit/labels.js";
import { drawLegend } from "report/kit/legend.js";
import { dot, line, text } from "report/kit/marks.js";
import { inkOn } from "report/kit/palette.js";
import { hover } from "report/kit/tooltip.js";

/** More movements than this are too many for a ring. */
export const MOST_IN_A_RING = 24;
const SIGNS = { ALWAYS: "✓", ON_SOME_ROUTES: "~", NEVER: "" };

export function drawIndependence(svg, width, { layout: { movements }, chosen, colourOf }) {
  const room = Math.min(width / 4, 6 + (d3.max(movements, ({ name }) => textWidth(name, 12, 600)) ?? 0));
  const radius = Math.min(Math.max(80, movements.length * 7), width / 2 - room - 20);
  const size = Math.min(12, (radius * 2.8) / movements.length);
  const centre = [width / 2, radius + 36];
  const at = (i, r = radius) =>
    d3.pointRadial((2 * Math.PI * (i + 0.5)) / movements.length, r).map((v, k) => v + centre[k]);
  const inSlot = movements.map(({ name }) => chosen?.trains.some((train) => train.movement === name));
  const pairs = d3
    .cross(d3.range(movements.length), d3.range(movements.length))
    .filter(([i, j]) => i < j && movements[i].independence[j] !== "NEVER");
  const sometimes = ([i, j]) => movements[i].independence[j] === "ON_SOME_ROUTES";
  for (const [i, j] of pairs) {
    line(svg, "bond", at(i), at(j))
      .classed("sometimes", sometimes([i, j]))
      .classed("lit", inSlot[i] && inSlot[j]);
  }
  movements.forEach(({ name, trains, services }, i) => {
    const mark = svg.append("g").call(hover, () => [`${name}: ${count(trains, "train")}`, services.join(", ")]);
    dot(mark, inSlot[i] ? "movement lit" : "movement", ...at(i), size).attr("fill", colourOf(name));
    text(mark, "small strong centre middle", ...at(i), shorten(String(trains), 2 * size, 11, 600)).style(
      "fill",
      inkOn(colourOf(name)),
    );
    const [x, y] = at(i, radius + size + 9);
    const anchor = Math.abs(x - centre[0]) < 1 ? "centre" : x < centre[0] ? "end" : "";
    text(mark, `strong middle ${anchor}`, x - 3 * Math.sign(x - centre[0]), y, shorten(name, room, 12, 600));
  });
  const key = [
    { text: "Can share a slot", line: "bond" },
    pairs.some(sometimes) && { text: "On some routes", line: "bond sometimes" },
    { text: "Numbers are trains" },
  ];
  return 2 * centre[1] + drawLegend(svg, key, { left: 0, top: 2 * centre[1], width });
}

export function independenceMatrix({ movements }) {
  const columns = [
    { title: "", cell: (movement) => movement.name },
    ...movements.map(({ name }, i) => ({ title: name, cell: (movement) => SIGNS[movement.independence[i]] })),
  ];
  return h(
    "details.matrix",
    { open: movements.length > MOST_IN_A_RING && "" },
    h("summary", "Independence matrix"),
    h("p.note", "✓ can share a slot; ~ only on some routes."),
    table(columns, movements),
  );
}
