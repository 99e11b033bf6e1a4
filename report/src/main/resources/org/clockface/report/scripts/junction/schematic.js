// Draws a junction's tracks, and lights the routes of one slot on them.

import { crossingOf, drawnCrossing, gapsOf } from "report/junction/crossings.js";
import { buildGrid } from "report/junction/grid.js";
import { assignLanes } from "report/junction/lanes.js";
import { count } from "report/kit/format.js";
import { LabelSpace, shorten, textWidth } from "report/kit/labels.js";
import { drawLegend } from "report/kit/legend.js";
import { dot, line, text } from "report/kit/marks.js";
import { hover } from "report/kit/tooltip.js";

/** A flat crossing that the drawing cannot make is shown as a tie between its tracks. More than this are only counted. */
const MOST_TIES = 3;

/** Lays out some links. `like` is an earlier plan that this one should resemble. */
export function planSchematic(links, like) {
  const grid = buildGrid(links);
  assignLanes(grid, links, like?.lanes ?? new Map());
  const crossings = gapsOf(grid, links).flatMap((gap) => gap.pairs.filter(drawnCrossing));
  const drawnFlat = (one, other) => crossings.some(({ a, b }) => a.link === one && b.link === other);
  const undrawn = d3
    .cross(d3.range(links.length), d3.range(links.length))
    .filter(([i, j]) => i < j && crossingOf(links[i], links[j]) === "flat")
    .filter(([i, j]) => !drawnFlat(i, j));
  const lanes = new Map(grid.points.map((point) => [point.name, point.lane]));
  return { ...grid, links, crossings, undrawn, lanes, used: d3.sort(new Set(grid.points.map((point) => point.lane))) };
}

/** `routes` are `{movement, tracks, colour}`, and `rows` is the most lanes of any schematic beside this one. */
export function drawSchematic(svg, width, plan, { layout, routes, rows }) {
  const gates = plan.points.filter((point) => point.gate);
  const margin = Math.min(width / 5, 10 + d3.max(gates, (point) => textWidth(point.gate, 13, 600)));
  const lane = Math.max(26, Math.min(36, width / 13));
  const x = d3.scaleLinear(
    d3.extent(plan.points, (point) => point.column),
    [margin, width - margin],
  );
  const top = 22 + (lane * (rows - plan.used.length)) / 2;
  const at = (point) => [x(point.column), top + lane * plan.used.indexOf(point.lane)];
  const colourOf = (link) => routes.find((route) => route.tracks.includes(link.track))?.colour;
  const tracks = plan.links.map((link, i) => ({ link, chain: plan.chains[i], colour: colourOf(link) }));
  const height = 44 + lane * (rows - 1);

  drawBusiest(svg, tracks, plan, at, layout.busiest);
  for (const { link, chain, colour } of d3.sort(tracks, (track) => Boolean(track.colour))) {
    const mark = svg.append("g").call(hover, () => describe(link, layout.site.links));
    styled(mark.append("path"), colour).attr("data-track", link.track).attr("d", outline(chain, at));
    mark.append("path").attr("class", "hit").attr("d", outline(chain, at));
  }
  const turnouts = plan.points.filter((point) => plan.chains.flat().filter((each) => each === point).length > 2);
  const space = new LabelSpace({ left: margin, right: width - margin, top: 6, bottom: height }, 9);
  drawCrossings(svg, plan, at, tracks, space);
  for (const point of turnouts) {
    space.block(...at(point));
    dot(svg, "turnout", ...at(point), 3.5).call(hover, () => [`Turnout ${point.node}`]);
  }
  drawArrows(svg, tracks, at, space);
  for (const gate of gates) {
    const [gateX, y] = at(gate);
    const side = gateX < width / 2 ? -1 : 1;
    text(svg, `gate middle ${side < 0 ? "end" : ""}`, gateX + 6 * side, y, shorten(gate.gate, margin - 7, 13, 600));
  }
  nameRoutes(svg, routes, tracks, at, space);
  const has = (...kinds) => plan.crossings.some(({ kind }) => kinds.includes(kind));
  const key = [
    { text: "Turnout", dot: "turnout" },
    has("over", "under") && { text: "Flyover", line: "parapet", d: "M0,-4H18M0,4H18" },
    (has("flat") || plan.undrawn.length > 0) && { text: "Flat crossing", line: "diamond", d: diamond([11, 0]) },
    layout.busiest.length > 0 && { text: "Busiest stretch", box: "gap" },
    plan.undrawn.length > MOST_TIES && { text: `${plan.undrawn.length} flat crossings are not drawn` },
    has(null) && { text: "A plain break is not a real crossing" },
  ];
  return height + drawLegend(svg, key, { left: 0, top: height, width });
}

function styled(path, colour) {
  return path.attr("class", colour ? "rail lit" : "rail").style("stroke", colour);
}

/** A bend is rounded, so that it is not taken for a turnout. */
function outline(chain, at) {
  const path = d3.pathRound(1);
  path.moveTo(...at(chain[0]));
  chain.forEach((point, i) => {
    if (point.bend) {
      const [before, after] = [at(chain[i - 1]), at(chain[i + 1])];
      const reach = before[0] + (at(point)[0] - before[0]) * 1.3;
      path.bezierCurveTo(reach, before[1], reach, after[1], ...after);
    } else {
      path.lineTo(...at(point));
    }
  });
  return path.toString();
}

function drawBusiest(svg, tracks, plan, at, resources) {
  for (const { chain } of tracks.filter(({ link }) => resources.includes(`track:${link.track}`))) {
    svg.append("path").attr("class", "busiest").attr("d", outline(chain, at));
  }
  for (const point of plan.points.filter(({ node }) => node && resources.includes(`turnout:${node}`))) {
    dot(svg, "gap", ...at(point), 9);
  }
  for (const { a, b } of plan.crossings) {
    const shared = plan.links[a.link].crossings.filter((id) => plan.links[b.link].crossings.includes(id));
    if (shared.some((id) => resources.includes(`crossing:${id}`))) {
      dot(svg, "gap", ...meeting(a, b, at), 13);
    }
  }
}

function meeting(a, b, at) {
  const [before, after] = [at(a.left)[1] - at(b.left)[1], at(a.right)[1] - at(b.right)[1]];
  return [...d3.interpolateArray(at(a.left), at(a.right))(before / (before - after))];
}

function diamond([x, y]) {
  return `M${x - 6},${y}l6,-6l6,6l-6,6Z`;
}

/** The upper track is drawn again over a break in the lower. Only a real flyover gets parapets. */
function drawCrossings(svg, plan, at, tracks, space) {
  const flat = (point, one, other) =>
    svg
      .append("path")
      .attr("class", "diamond")
      .attr("d", diamond(point))
      .call(hover, () => ["Flat crossing", `${plan.links[one].track} and ${plan.links[other].track}`]);
  for (const { a, b, kind } of d3.sort(plan.crossings, (crossing) => crossing.kind === "flat")) {
    const [x, y] = meeting(a, b, at);
    space.block(x, y);
    if (kind === "flat") {
      flat([x, y], a.link, b.link);
      continue;
    }
    const upper = kind === "under" ? b : a;
    const [[x0, y0], [x1, y1]] = [at(upper.left), at(upper.right)];
    const angle = (Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI;
    const bridge = svg.append("g").attr("class", "bridge").attr("transform", `translate(${x},${y})rotate(${angle})`);
    line(bridge, "break", [-7, 0], [7, 0]);
    styled(bridge.append("path"), tracks[upper.link].colour).attr("d", "M-7,0H7");
    if (kind) {
      bridge.append("path").attr("class", "parapet").attr("d", "M-7,-5H7M-7,5H7");
    }
  }
  for (const [one, other] of plan.undrawn.length <= MOST_TIES ? plan.undrawn : []) {
    const inner = (i) => plan.chains[i].slice(1, plan.chains[i].length > 2 ? -1 : undefined).map(at);
    const [from, to] = d3.least(d3.cross(inner(one), inner(other)), ([p, q]) => Math.hypot(p[0] - q[0], p[1] - q[1]));
    line(svg, "tie", from, to);
    flat([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], one, other);
  }
}

/** The straight pieces of a track, the level ones first. */
function pieces(chain, at) {
  const straight = d3.pairs(chain).filter(([a, b]) => !a.bend && !b.bend);
  return d3.sort(straight, ([a, b]) => a.lane !== b.lane).map((ends) => ends.map(at));
}

function drawArrows(svg, tracks, at, space) {
  for (const { link, chain } of tracks.filter((track) => track.link.traffic !== 0 && track.link.gate)) {
    const [[x0, y0], [x1, y1]] = pieces(link.from ? d3.reverse(chain) : chain, at)[0] ?? chain.map(at);
    const angle = (Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI + ((link.from ? -1 : 1) * link.traffic < 0 ? 180 : 0);
    if (space.claim((x0 + x1) / 2, (y0 + y1) / 2, 0)) {
      svg
        .append("path")
        .attr("class", "arrow")
        .attr("d", "M-4,-5L5,0L-4,5Z")
        .attr("transform", `translate(${(x0 + x1) / 2},${(y0 + y1) / 2})rotate(${angle})`);
    }
  }
}

function nameRoutes(svg, routes, tracks, at, space) {
  for (const route of routes) {
    const name = shorten(route.movement, 90, 12, 600);
    const own = route.tracks.flatMap((id) => tracks.filter(({ link }) => link.track === id));
    const spots = own
      .flatMap(({ chain }) => pieces(chain, at))
      .filter(([from, to]) => from[1] === to[1])
      .map(([from, to]) => [(from[0] + to[0]) / 2, from[1] - 13]);
    const spot = spots.find((each) => space.claim(...each, textWidth(name, 12, 600)));
    if (spot) {
      text(svg, "strong centre middle halo", ...spot, name);
    }
  }
}

function describe(link, all) {
  const { track, gate, trains, passesOver } = link;
  const level = all.filter((other) => crossingOf(link, other) === "flat").map((other) => other.track);
  return [
    `Track ${track}`,
    gate && `Gate ${gate}`,
    trains !== null && `On a route of ${count(trains, "train")}`,
    passesOver.length > 0 && `Passes over ${passesOver.join(", ")}`,
    level.length > 0 && `Crosses ${level.join(", ")} on the level`,
  ];
}
