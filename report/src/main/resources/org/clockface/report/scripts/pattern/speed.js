// Speed against distance for one train, with the limits, above the technical headway of its service.
import { drawHeadway, HEADWAY_NOTE, headwayTitle, readHeadway, routeFrame } from "report/capacity/headway.js";
import { choice } from "report/kit/controls.js";
import { drawDistanceAxis } from "report/kit/distance-axis.js";
import { h } from "report/kit/dom.js";
import { figure } from "report/kit/figure.js";
import { minutes, number, time } from "report/kit/format.js";
import { firstFitting, LabelSpace } from "report/kit/labels.js";
import { drawLegend } from "report/kit/legend.js";
import { box, clipped, line, text, valueAxis } from "report/kit/marks.js";
import { hover } from "report/kit/tooltip.js";
import { makeZoomable, Range } from "report/kit/viewport.js";

export function speedCharts(model) {
  const running = () => model.candidate.trains.filter((train) => train.stretches.length > 0);
  const names = () => running().map((train) => train.name);
  const list = choice("Train", names(), (position) => model.pick(running()[position]));
  let run = readRun(model, running()[0]);
  const speed = figure({
    title: () => `${run.fastest ? "Speed" : "Running times"} of ${run.train.name}, ${run.train.title}`,
    draw: (svg, width) => draw(svg, width, run),
  });
  const headway = figure({
    title: () => (run.headway ? headwayTitle(run.headway) : `${run.train.service} has no technical headway`),
    draw: (svg, width) => (run.headway ? drawHeadway(svg, width, run.headway) : 1),
    note: HEADWAY_NOTE,
  });
  const redraw = () => [speed.redraw(), headway.redraw()];
  const axes = (chart, subject) => ({ x: subject.range, frame: routeFrame(chart.frame.clientWidth) });
  makeZoomable({ frame: speed.frame, redraw }, () => axes(speed, run));
  makeZoomable({ frame: headway.frame, redraw }, () => axes(headway, run.headway ?? run));

  model.on("candidate", () => list.offer(names()));
  model.on("pick", () => {
    const train = model.picked?.stretches.length > 0 ? model.picked : (model.train(run.train.name) ?? running()[0]);
    list.show(running().indexOf(train));
    if (train !== run.train) {
      run = readRun(model, train);
      redraw();
    }
  });
  return [h("div.controls", list.element), speed.element, headway.element];
}

/** The train's motion by distance from its origin. */
function readRun(model, train) {
  const points = train.stretches.flatMap((stretch) =>
    stretch.points.map(([timeS, atM, speed]) => ({
      timeS: stretch.timeS + timeS,
      atM: stretch.startM + atM,
      speed,
      stretch,
    })),
  );
  const limits = train.stretches.flatMap(({ limits, startM }) =>
    limits.map(([fromM, toM, speed]) => ({ fromM: startM + fromM, toM: startM + toM, speed })),
  );
  const timed = d3
    .groups(points, (point) => point.stretch)
    .filter(([stretch, along]) => stretch.headwayS !== null && along.at(-1).atM > along[0].atM)
    .map(([stretch, along]) => {
      const [fromM, toM, timeS] = [along[0].atM, along.at(-1).atM, along.at(-1).timeS - along[0].timeS];
      return { fromM, toM, timeS, speed: stretch.measured && timeS > 0 ? (3.6 * (toM - fromM)) / timeS : null };
    });
  const extent = [0, Math.max(1, points.at(-1).atM)];
  const measured = train.stretches.every((stretch) => stretch.measured);
  const fastest = d3.max([...points, ...limits, ...timed], (each) => each.speed);
  const range = new Range(extent, extent, Math.min(500, extent[1]));
  const places = placesOf(model, train, points);
  const headway = readHeadway(model.data.headways, train.service);
  // The two charts share an axis, unless this train takes a longer way than its service's quickest.
  if (measured && headway?.measured && Math.abs(headway.range.limits[1] / extent[1] - 1) < 0.02) {
    Object.assign(headway, { range, places });
  }
  return { train, points, limits, timed, measured, fastest, range, places, headway };
}

function placesOf(model, train, points) {
  const atTime = d3
    .scaleLinear(
      points.map((point) => point.timeS),
      points.map((point) => point.atM),
    )
    .clamp(true);
  return train.timings.map(({ location, departure, stops }) => ({
    atM: atTime(departure),
    names: [model.nameOf(location), location],
    stops,
  }));
}

function draw(svg, width, run) {
  const { train, points, limits, timed, fastest } = run;
  const frame = routeFrame(width, fastest ? 270 : 90);
  const x = d3.scaleLinear(run.range.view, [frame.left, frame.right]);
  const y = d3.scaleLinear([0, (fastest ?? 1) * 1.08], [frame.bottom, frame.top]);
  const under = clipped(svg, frame);
  if (fastest) {
    valueAxis(svg, y, frame, "km/h");
  }
  drawDistanceAxis(svg, x, frame, run.places, run.measured);
  const plot = clipped(svg, frame);
  drawLimits(under, plot, { x, y, frame }, limits);
  for (const { fromM, toM, timeS, speed } of timed) {
    box(under, "repeat", x(fromM), frame.top, x(toM) - x(fromM), frame.bottom - frame.top);
    const words = firstFitting([`${minutes(timeS)} min`, minutes(timeS)], x(toM) - x(fromM) - 6, 11);
    text(plot, "muted small centre", x((fromM + toM) / 2), frame.bottom - 20, words);
    if (speed !== null) {
      line(plot, "path mean", [x(fromM), y(speed)], [x(toM), y(speed)]).attr("stroke", train.colour);
    }
  }
  const curve = d3
    .line(
      (point) => x(point.atM),
      (point) => y(point.speed),
    )
    .defined((point) => point.speed !== null);
  plot.append("path").attr("class", "curve").attr("stroke", train.colour).attr("d", curve(points));
  box(svg, "hit area", frame.left, frame.top, frame.right - frame.left, frame.bottom - frame.top).call(
    hover,
    (_, event) => describe(run, x.invert(d3.pointer(event, svg.node())[0])),
  );
  const key = [
    limits.length > 0 && { text: "Speed", colour: train.colour },
    limits.length > 0 && { text: "Limit", line: "limit" },
    timed.length > 0 && { text: "Timed track: only the running time is known", box: "repeat" },
    timed.some((part) => part.speed !== null) && { text: "Mean speed", line: "path mean", colour: train.colour },
  ];
  const top = frame.bottom + 24;
  return top + drawLegend(svg, key, { left: frame.left, top, width: width - frame.left });
}

function drawLimits(under, plot, { x, y, frame }, limits) {
  const space = new LabelSpace(frame);
  let steps = "";
  let reached = null;
  for (const { fromM, toM, speed } of limits) {
    // A platform belongs to the legs on both sides of it.
    const joined = reached !== null && fromM <= reached + 2;
    const from = joined ? Math.min(reached, toM) : fromM;
    steps += `${joined ? "L" : "M"}${x(from)},${y(speed)}H${x(toM)}`;
    box(under, "allowed", x(from), y(speed), x(toM) - x(from), frame.bottom - y(speed));
    reached = toM;
  }
  plot.append("path").attr("class", "limit").attr("d", steps);
  for (const { fromM, toM, speed } of merged(limits)) {
    const [from, to] = [Math.max(frame.left, x(fromM)), Math.min(frame.right, x(toM))];
    if (to - from > 24 && space.claim((from + to) / 2, y(speed) - 8, 20)) {
      text(plot, "muted small centre middle halo", (from + to) / 2, y(speed) - 8, speed);
    }
  }
}

function merged(limits) {
  const runs = [];
  for (const limit of limits) {
    if (runs.at(-1)?.speed === limit.speed && limit.fromM <= runs.at(-1).toM + 2) {
      runs.at(-1).toM = limit.toM;
    } else {
      runs.push({ ...limit });
    }
  }
  return runs;
}

function describe({ train, points, limits, measured }, atM) {
  const next = Math.max(1, Math.min(points.length - 1, d3.bisector((point) => point.atM).right(points, atM)));
  const [before, after] = [points[next - 1], points[next]];
  const between = (key) =>
    before[key] + ((after[key] - before[key]) * (atM - before.atM)) / (after.atM - before.atM || 1);
  const limit = limits.find((each) => each.fromM <= atM && atM <= each.toM);
  return [
    `${train.name}${measured ? ` at km ${number(atM / 1000, 1)}` : ""}`,
    `${time(between("timeS"))} on ${after.stretch.track}`,
    limit && after.speed !== null && `${number(between("speed"))} km/h, limit ${limit.speed}`,
  ];
}
