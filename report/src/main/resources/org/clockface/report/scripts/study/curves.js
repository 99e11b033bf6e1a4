// A study's curves on one pair of axes, with marked points and a read-out under the pointer.
import { LabelSpace, textWidth } from "report/kit/labels.js";
import { drawLegend } from "report/kit/legend.js";
import { box, dot, line, text } from "report/kit/marks.js";
import { cycledColour } from "report/kit/palette.js";
import { hover } from "report/kit/tooltip.js";
import { drawAxes, withUnit } from "report/study/axes.js";

const CLASSES = { LINE: "curve", DOTTED_LINE: "curve", STEPS: "curve stepped", DASHED: "curve dashed" };

export function drawCurves(svg, width, chart) {
  const points = [...chart.series.flatMap((series) => series.points), ...chart.marks.map((mark) => [mark.x, mark.y])];
  const plot = drawAxes(svg, width, chart, points);
  const { x, y, frame } = plot;
  const path = d3
    .line(
      (point) => x(point[0]),
      (point) => y(point[1]),
    )
    .digits(1);
  // The first series is the chief one, so it is drawn last.
  for (const [i, { style, points }] of [...chart.series.entries()].reverse()) {
    svg
      .append("path")
      .attr("class", CLASSES[style])
      .attr("stroke", cycledColour(i))
      .attr("d", path.curve(style === "STEPS" ? d3.curveStepAfter : d3.curveLinear)(points));
    for (const point of style === "DOTTED_LINE" || points.length === 1 ? points : []) {
      dot(svg, "worked", x(point[0]), y(point[1]), 3).attr("fill", cycledColour(i));
    }
  }
  drawMarks(svg, plot, chart);
  addReadOut(svg, plot, chart);
  const key = chart.series.map(({ name, style }, i) => ({ text: name, colour: cycledColour(i), line: CLASSES[style] }));
  const top = frame.bottom + 42;
  return top + (key.length > 1 ? drawLegend(svg, key, { left: frame.left, top, width: width - frame.left }) : 0);
}

/** A series' value at a place, or undefined beyond its ends. */
function valueAt({ style, points }, at) {
  if (at < points[0][0] || at > points.at(-1)[0]) {
    return undefined;
  }
  const after = d3.bisector((point) => point[0]).right(points, at);
  const [from, to] = [points[after - 1], points[after]];
  return style === "STEPS" || !to ? from[1] : from[1] + ((to[1] - from[1]) * (at - from[0])) / (to[0] - from[0]);
}

/** A name goes where it touches no curve, or failing that where it touches no other name. */
function drawMarks(svg, { x, y, frame }, { series, marks }) {
  const space = new LabelSpace({ ...frame, top: frame.top + 2, bottom: frame.bottom - 8 });
  const crossesCurve = ([centre, level], width) =>
    series.some((each) => {
      const levels = d3.range(centre - width / 2, centre + width / 2 + 4, 4).map((at) => valueAt(each, x.invert(at)));
      const [high, low] = d3.extent(levels.filter(Number.isFinite), y);
      return high < level + 8 && low > level - 8;
    });
  for (const mark of marks) {
    const [atX, atY] = [x(mark.x), y(mark.y)];
    const width = textWidth(mark.label, 12, 600);
    const inside = (centre) => Math.max(frame.left + width / 2 + 1, Math.min(frame.right - width / 2 - 1, centre));
    const places = d3.cross([-15, 16, -29, 30], [0, -1, 1], (down, across) => [
      inside(atX + across * (width / 2 + 4)),
      atY + down,
    ]);
    const place = d3.sort(places, (each) => crossesCurve(each, width)).find((each) => space.claim(...each, width));
    dot(svg, "bottleneck", atX, atY, 5);
    if (place) {
      text(svg, "strong centre middle halo", ...place, mark.label);
    }
  }
}

function addReadOut(svg, { x, y, frame }, chart) {
  const places = d3.sort([
    ...chart.series.flatMap((series) => series.points.map((point) => point[0])),
    ...chart.marks.map((mark) => mark.x),
  ]);
  const cursor = svg.append("g").attr("class", "read-out");
  const clear = () => cursor.selectChildren().remove();
  box(svg, "hit area", frame.left, frame.top, frame.right - frame.left, frame.bottom - frame.top)
    .on("pointerleave", clear)
    .call(hover, (_, event) => {
      const at = places[d3.bisectCenter(places, x.invert(d3.pointer(event, svg.node())[0]))];
      const values = chart.series
        .map((series, i) => ({ name: series.name, colour: cycledColour(i), value: valueAt(series, at) }))
        .filter(({ value }) => value !== undefined);
      clear();
      line(cursor, "axis", [x(at), frame.top], [x(at), frame.bottom]);
      for (const { colour, value } of values) {
        dot(cursor, "worked", x(at), y(value), 4).attr("fill", colour);
      }
      return [
        `${chart.x.label}: ${withUnit(chart.x, at)}`,
        ...values.map(({ name, value }) => `${name}: ${withUnit(chart.y, value)}`),
        ...chart.marks.filter((mark) => mark.x === at).map((mark) => mark.label),
      ];
    });
}
