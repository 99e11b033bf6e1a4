// Technical headway along a route, with its bottleneck marked.
import { drawDistanceAxis } from "report/kit/distance-axis.js";
import { capital, number } from "report/kit/format.js";
import { firstFitting, textWidth } from "report/kit/labels.js";
import { drawLegend } from "report/kit/legend.js";
import { box, clipped, dot, line, text, valueAxis } from "report/kit/marks.js";
import { hover } from "report/kit/tooltip.js";
import { Range } from "report/kit/viewport.js";

export const HEADWAY_NOTE = "How closely this service's trains could follow one another, unhindered, at each place.";

/** A service's profile as the chart needs it, or undefined if it has none. */
export function readHeadway({ assets, profiles }, service) {
  const profile = profiles.find((each) => each.service === service);
  if (!profile) {
    return undefined;
  }
  const points = profile.points.map(([atM, headwayS, asset]) => ({ atM, headwayS, place: assets[asset] }));
  const extent = [0, Math.max(1, profile.stops.at(-1).atM)];
  return {
    ...profile,
    points,
    limiting: points[profile.limiting],
    places: profile.stops.map(({ location, name, atM }) => ({ atM, names: [name, location], stops: true })),
    range: new Range(extent, extent, Math.min(500, extent[1])),
  };
}

export function headwayTitle({ service, limiting }) {
  return `Technical headway of ${service}: ${number(limiting.headwayS, 1)} s`;
}

/** The same for every chart along a route, so that they line up. */
export function routeFrame(width, bottom = 250) {
  return { left: 40, right: width - 14, top: 38, bottom };
}

export function drawHeadway(svg, width, profile) {
  const { points, limiting, planning, measured } = profile;
  const frame = routeFrame(width);
  const x = d3.scaleLinear(profile.range.view, [frame.left, frame.right]);
  const y = d3.scaleLinear(
    [0, Math.max(1, limiting.headwayS, planning?.headwayS ?? 0) * 1.2],
    [frame.bottom, frame.top],
  );
  valueAxis(svg, y, frame, "s");
  drawDistanceAxis(svg, x, frame, profile.places, measured);
  const plot = clipped(svg, frame);
  // Where several things lie at one place, the greatest need holds.
  const peaks = d3.groups(points, (point) => point.atM).map(([, here]) => d3.greatest(here, (each) => each.headwayS));
  const steps = [{ ...peaks[0], atM: 0 }, ...peaks, { ...peaks.at(-1), atM: profile.range.limits[1] }];
  const area = d3
    .area(
      (point) => x(point.atM),
      frame.bottom,
      (point) => y(Math.max(0, point.headwayS)),
    )
    .curve(measured ? d3.curveStepAfter : d3.curveStep);
  plot.append("path").attr("class", "need-area").attr("d", area(steps));
  plot.append("path").attr("class", "need").attr("d", area.lineY1()(steps));
  if (planning) {
    line(plot, "threshold", [frame.left, y(planning.headwayS)], [frame.right, y(planning.headwayS)]);
  }
  drawBottleneck(svg, frame, x(Math.max(0, limiting.atM)), y(limiting.headwayS), limiting);
  box(svg, "hit area", frame.left, frame.top, frame.right - frame.left, frame.bottom - frame.top).call(
    hover,
    (_, event) => {
      const pointer = d3.pointer(event, svg.node())[0];
      const point = d3.least(peaks, (each) => Math.abs(x(each.atM) - pointer));
      return [`${number(point.headwayS, 1)} s`, capital(point.place), measured && `km ${number(point.atM / 1000, 1)}`];
    },
  );
  const key = [
    { text: "Technical headway", line: "need" },
    planning && { text: `Planning headway at ${planning.location}, ${planning.headwayS} s`, line: "threshold" },
    { text: "Bottleneck", dot: "bottleneck" },
  ];
  const top = frame.bottom + 24;
  return top + drawLegend(svg, key, { left: frame.left, top, width: width - frame.left });
}

function drawBottleneck(svg, { left, right }, x, y, { headwayS, place }) {
  if (x >= left - 1 && x <= right + 1) {
    const value = `${number(headwayS, 1)} s`;
    const words = firstFitting([`${value} at ${place}`, value], right - left, 12, 600);
    const half = textWidth(words, 12, 600) / 2;
    dot(svg, "bottleneck", x, y, 5);
    text(svg, "strong centre halo", Math.max(left + half + 4, Math.min(right - half - 4, x)), y - 12, words);
  }
}
