// An incident as an overlay of the train graph: each late train's planned path, moved by its lateness.
import { minutes, time } from "report/kit/format.js";
import { box } from "report/kit/marks.js";

/** A train less late than this on a route does not decide where the graph opens. */
const NOTICEABLE_S = 30;

export class ActualPaths {
  constructor(model, incident) {
    this.incident = incident;
    this.runs = incident.runs.map((run) => ({ ...run, train: model.train(run.train) }));
    this.period = model.period;
  }

  /** How much of the incident a line shows: its closures first, and then delay over distance. */
  weigh(projection) {
    const length = projection.extent[1] - projection.extent[0];
    const shown = d3.sum(this.runs, (run) => run.worstLateS ** 2 * projection.coverage(run.train));
    const closed = this.incident.closures.some(({ track }) => projection.spanOf(track));
    return (closed ? 1e12 : 1) * (1 + shown / Math.sqrt(length || 1));
  }

  /** The late runs among some planned paths, as paths with their actual times. */
  over(paths) {
    const byTrain = new Map(paths.map((path) => [path.train, path]));
    return this.runs
      .filter((run) => byTrain.has(run.train))
      .map((run) => {
        const runs = byTrain.get(run.train).runs.map((points) => moved(points, run.lateness));
        const points = runs.flat();
        const lateS = d3.max(points, (point) => point[2]);
        return { train: run.train, run, runs, shift: run.offsetS, times: d3.extent(points, ([t]) => t), lateS };
      })
      .filter((path) => path.lateS > 0);
  }

  /** The direction and the times with which the graph of these paths opens, and the furthest that it pans. */
  opening(paths) {
    const { closures, fromS } = this.incident;
    const all = this.over(paths);
    const noticeable = all.filter((path) => path.lateS >= NOTICEABLE_S);
    const late = noticeable.length > 0 ? noticeable : all;
    const behindS = ({ runs, shift }) => {
      const [t, , lateS] = runs.flat().find((point) => point[2] > 0);
      return t - lateS + shift;
    };
    const first = d3.least(late, behindS);
    const startS = first && closures.length === 0 ? behindS(first) : fromS;
    const spanS = Math.max(this.period * 1.25, first ? (first.times[1] + first.shift - startS) * 1.5 : 0);
    const home = [startS - spanS * 0.15, startS + spanS * 0.85];
    const ends = all.flatMap(({ times, shift }) => times.map((t) => t + shift));
    const [least, most] = d3.extent([...home, ...ends]);
    return { direction: first?.train.direction ?? null, home, limits: [least - spanS / 4, most + spanS / 4] };
  }

  /** Returns the entries for the key. */
  drawClosures(plot, { x, y }, projection) {
    const { closures, fromS, toS } = this.incident;
    const shown = closures.filter(({ track }) => projection.spanOf(track));
    for (const { track, from, to, blocked } of shown) {
      const [top, bottom] = d3.extent([from, to], (share) => y(projection.placeOf([{ track, share }])));
      box(plot, blocked ? "closure blocked" : "closure", x(fromS), top - 1, x(toS) - x(fromS), bottom - top + 2);
    }
    return [
      shown.some(({ blocked }) => blocked) && { text: "Blocked", box: "closure blocked" },
      shown.some(({ blocked }) => !blocked) && { text: "Speed restriction", box: "closure" },
    ];
  }

  describe({ train, run, runs, shift }, nowS) {
    const lateS = between(runs.flat(), nowS - shift, 2);
    return [
      train.name,
      train.title,
      `${time(nowS)}, ${lateS < 0.5 ? "on time" : `${minutes(lateS)} late`}`,
      run.arrivalDelayS > 0 ? `Arrives ${minutes(run.arrivalDelayS)} late` : "Arrives on time",
      run.gaveWay && "Lost its turn",
    ];
  }
}

/** Points of `[time, place, lateness]`, with one more wherever the lateness changes its course. */
function moved(points, lateness) {
  const [from, to] = [points[0][0], points.at(-1)[0]];
  const known = new Set(lateness.map(([t]) => t));
  const own = points.filter(([t]) => !known.has(t)).map(([t, atM]) => [t, atM, between(lateness, t, 1)]);
  const turns = lateness.filter(([t]) => t >= from && t <= to).map(([t, lateS]) => [t, between(points, t, 1), lateS]);
  return d3.sort([...own, ...turns], ([t]) => t).map(([t, atM, lateS]) => [t + lateS, atM, lateS]);
}

/** One column of rows that are in order of time, at a time. */
function between(rows, t, column) {
  const next = d3.bisector((row) => row[0]).right(rows, t);
  const [before, after] = [rows[Math.max(0, next - 1)], rows[Math.min(rows.length - 1, next)]];
  const share = after[0] > before[0] ? (t - before[0]) / (after[0] - before[0]) : 0;
  return before[column] + share * (after[column] - before[column]);
}
