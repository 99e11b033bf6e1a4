// Gives each point of the grid a lane, by annealing: busy tracks run straight, and tracks cross where they really do.
import { gapsOf } from "report/junction/crossings.js";
import { spread } from "report/kit/labels.js";

const COST = {
  /** Each change of lane, and more for a steep one. */
  turn: 1,
  steep: 0.3,
  realCrossing: -2.5,
  /** Two tracks that cross in the drawing and not on the ground. */
  falseCrossing: 13,
  crossedBend: 30,
  /** For each lane between two tracks of one gate, up to three. */
  splitGate: 2,
  /** For each lane that a point lies from its place in the layout drawn before, so that layouts look alike. */
  moved: 0.25,
  offCentre: 0.004,
};
/** A large junction gets more moves, up to a limit on the comparisons of lanes that they take. */
const MOVES_FOR_A_PAIR_OF_TRACKS = 40;
const MOST_WORK = 2e7;
/** A drawing that starts from an earlier one is only warmed, so that it keeps its shape. */
const [HOT, WARM, COLD] = [40, 2.5, 0.6];
/** Several short searches find a tidier drawing than one long one. */
const TRIES = 6;
const SPARE_LANES = 3;

/** Sets each point's `lane`. `earlier` maps the points' names to the lanes that they had in a like drawing. */
export function assignLanes(grid, links, earlier) {
  const { points } = grid;
  const gaps = gapsOf(grid, links);
  const columns = gaps.map((_, column) => d3.range(points.length).filter((i) => points[i].column === column));
  const width = Math.max(d3.max(columns, (each) => each.length) + SPARE_LANES, 1 + (d3.max(earlier.values()) ?? 0));
  const wished = wishedLanes(grid, earlier, width);
  const lanes = new Int32Array(points.length);
  for (const column of columns) {
    const ordered = d3.sort(column, (i) => wished.get(points[i]));
    const wishes = ordered.map((i) => wished.get(points[i]));
    spread(wishes, 1, 0, width - 1).forEach((lane, k) => {
      lanes[ordered[k]] = Math.round(lane + 1e-6);
    });
  }
  const terms = termsOf(points, gaps, links, earlier, width);
  const workInAMove = (d3.sum(gaps, (gap) => gap.pairs.length + gap.segments.length) * 4) / gaps.length;
  const moves = Math.min(MOST_WORK / workInAMove, MOVES_FOR_A_PAIR_OF_TRACKS * links.length ** 2);
  const random = d3.randomLcg(1);
  const improve = (start, heat) => anneal(start.slice(), columns, terms, width, { heat, moves, random });
  const tries = earlier.size > 0 ? [{ total: 0, lanes }] : d3.range(TRIES).map(() => improve(lanes, HOT));
  improve(d3.least(tries, (each) => each.total).lanes, WARM).lanes.forEach((lane, i) => {
    points[i].lane = lane;
  });
}

/** Where each point starts: in its earlier lane, or else in the mean lane of its track. */
function wishedLanes({ chains }, earlier, width) {
  return new Map(
    chains.flatMap((chain) => {
      const mean = d3.mean(chain, (point) => earlier.get(point.name)) ?? width / 2;
      return chain.map((point) => [point, earlier.get(point.name) ?? mean]);
    }),
  );
}

function anneal(lanes, columns, terms, width, { heat, moves, random }) {
  const any = (count) => Math.floor(random() * count);
  const costs = terms.map((each) => costOf(each, lanes));
  const trial = [...costs];
  const kept = lanes.slice();
  let total = d3.sum(costs);
  let best = { total, lanes: lanes.slice() };
  for (let move = 0; move < moves; move++) {
    // Changing lanes over a run of columns moves a whole stretch of track at once.
    const length = 1 + any(random() < 0.6 ? 2 : columns.length);
    const start = any(columns.length + length - 1) - length + 1;
    const [first, last] = [Math.max(0, start), Math.min(columns.length, start + length) - 1];
    const [from, to, shifting] = [any(width), any(width), random() < 0.6];
    for (let column = first; column <= last; column++) {
      changeLanes(lanes, columns[column], from, to, shifting);
    }
    let change = 0;
    for (let column = Math.max(0, first - 1); column <= last; column++) {
      trial[column] = costOf(terms[column], lanes);
      change += trial[column] - costs[column];
    }
    if (change < -heat * (COLD / heat) ** (move / moves) * Math.log(random())) {
      for (let column = Math.max(0, first - 1); column <= last; column++) {
        costs[column] = trial[column];
      }
      kept.set(lanes);
      total += change;
      best = total < best.total - 1e-9 ? { total, lanes: lanes.slice() } : best;
    } else {
      lanes.set(kept);
    }
  }
  return best;
}

/** Moves one lane to another's place. Those between shift up to make room, or else the two change places. */
function changeLanes(lanes, column, from, to, shifting) {
  for (const point of column) {
    const lane = lanes[point];
    if (lane === from) {
      lanes[point] = to;
    } else if (shifting && (lane - from) * (lane - to) <= 0) {
      lanes[point] += Math.sign(from - to);
    } else if (lane === to) {
      lanes[point] = from;
    }
  }
}

/** What each column and the gap on its right can cost, with points given by their positions. */
function termsOf(points, gaps, links, earlier, width) {
  const at = new Map(points.map((point, i) => [point, i]));
  const busiest = Math.max(1, d3.max(links, (link) => link.trains) ?? 0);
  const bent = ({ left, right }) => left.bend || right.bend;
  const ends = ({ left, right }) => ({ left: at.get(left), right: at.get(right) });
  const price = ({ a, b, kind }) => {
    return bent(a) || bent(b) ? COST.crossedBend : kind ? COST.realCrossing : COST.falseCrossing;
  };
  return gaps.map(({ segments, pairs }, column) => {
    const own = points.filter((point) => point.column === column);
    return {
      centre: (width - 1) / 2,
      slopes: segments.map((segment) => ({
        ...ends(segment),
        weight: bent(segment) ? 0.5 : 1 + (links[segment.link].trains ?? 0) / busiest,
      })),
      crossings: pairs.map((pair) => ({ a: ends(pair.a), b: ends(pair.b), price: price(pair) })),
      gates: d3
        .cross(own, own)
        .filter(([a, b]) => a.gate && a.gate === b.gate && at.get(a) < at.get(b))
        .map(([left, right]) => ends({ left, right })),
      known: own.filter(({ name }) => earlier.has(name)).map((p) => ({ point: at.get(p), lane: earlier.get(p.name) })),
    };
  });
}

function costOf({ centre, slopes, crossings, gates, known }, lanes) {
  let total = 0;
  for (const { left, right, weight } of slopes) {
    const rise = lanes[left] - lanes[right];
    const offset = lanes[left] - centre;
    total += COST.offCentre * offset * offset + (rise === 0 ? 0 : weight * (COST.turn + COST.steep * rise * rise));
  }
  for (const { a, b, price } of crossings) {
    total += (lanes[a.left] - lanes[b.left]) * (lanes[a.right] - lanes[b.right]) < 0 ? price : 0;
  }
  for (const { left, right } of gates) {
    total += COST.splitGate * Math.min(3, Math.abs(lanes[left] - lanes[right]));
  }
  for (const { point, lane } of known) {
    total += COST.moved * Math.abs(lanes[point] - lane);
  }
  return total;
}
