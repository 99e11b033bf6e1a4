// Places trains and faults on the distance axis of a line, through the tracks that the line holds.

export class Projection {
  #spans;

  constructor(line) {
    this.line = line;
    this.#spans = new Map(line.spans.map(([track, from, to]) => [track, [from, to]]));
    this.extent = d3.extent(line.marks, (mark) => mark.atM);
  }

  /** Where the first of some spots lies that is on the line, or undefined. */
  placeOf(spots) {
    const spot = spots.find((each) => this.#spans.has(each.track));
    return spot && d3.interpolateNumber(...this.#spans.get(spot.track))(spot.share);
  }

  spanOf(track) {
    return this.#spans.get(track);
  }

  /** How much of the line a train covers. */
  coverage(train) {
    const tracks = new Set(train.stretches.map((stretch) => stretch.track));
    return d3.sum(tracks, (track) => Math.abs(d3.sum(this.#spans.get(track) ?? [], (end, i) => (i ? end : -end))));
  }

  /** A train's `runs` of `[time, place]`, and the `stairs`: outlines of its blocking times. Null if it has none. */
  project(train) {
    const runs = [];
    const stairs = [];
    let exit = null;
    for (const stretch of train.stretches) {
      const span = this.#spans.get(stretch.track);
      if (!span) {
        exit = null;
        continue;
      }
      const [entry, end] = stretch.forward ? span : [span[1], span[0]];
      const place = (atM) => entry + (end - entry) * (stretch.lengthM > 0 ? atM / stretch.lengthM : 0.5);
      const points = stretch.points.map(([timeS, atM]) => [stretch.timeS + timeS, place(atM)]);
      if (!exit || !joins(exit, stretch, entry, points[0])) {
        runs.push([]);
      }
      runs.at(-1).push(...points);
      stairs.push(...outlines(stretch, place, points));
      exit = { track: stretch.track, place: end, timeS: points.at(-1)[0] };
    }
    const moving = runs.filter((run) => run.some((point) => point[1] !== run[0][1]));
    const times = d3.extent(moving.flat(), (point) => point[0]);
    return moving.length > 0 ? { train, runs: moving.map((run) => this.#withMarks(run)), stairs, times } : null;
  }

  /** Adds a point at each timing point, where an evenly spaced axis bends. */
  #withMarks(run) {
    const between = ([t0, p0], [t1, p1]) =>
      this.line.marks
        .filter(({ atM }) => (atM - p0) * (atM - p1) < 0)
        .map(({ atM }) => [t0 + ((t1 - t0) * (atM - p0)) / (p1 - p0), atM])
        .sort((a, b) => a[0] - b[0]);
    return run.flatMap((point, i) => (i === 0 ? [point] : [...between(run[i - 1], point), point]));
  }
}

/** A circular line has its two ends far apart on the axis, and a faulty timetable may lack a leg. */
function joins(exit, stretch, entry, [timeS]) {
  return exit.track === stretch.track || (Math.abs(entry - exit.place) < 2 && timeS >= exit.timeS - 1);
}

function outlines(stretch, place, points) {
  if (stretch.headwayS !== null) {
    return points.length > 1 ? [[...points, ...d3.reverse(points).map(([t, p]) => [t + stretch.headwayS, p])]] : [];
  }
  return stretch.blocks.map(([fromM, toM, fromS, toS]) =>
    rectangle(stretch.timeS + fromS, stretch.timeS + toS, place(fromM), place(toM)),
  );
}

export function rectangle(fromS, toS, from, to) {
  return [
    [fromS, from],
    [toS, from],
    [toS, to],
    [fromS, to],
  ];
}
