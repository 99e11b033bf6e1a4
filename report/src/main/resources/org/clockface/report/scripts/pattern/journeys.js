// Each service's journey time against its minimum, and where the rest goes.
import { h, table } from "report/kit/dom.js";
import { capital, minutes } from "report/kit/format.js";
import { trainButton } from "report/pattern/picking.js";

export function journeyTable(model) {
  const { journeys } = model.candidate;
  const firstOf = (journey) => model.train(journey.trains[0]);
  const most = Math.max(60, d3.max(journeys, (journey) => journey.addedS) ?? 0);
  const part = (style, seconds) => h(`i.${style}`, { style: `width: ${(100 * Math.max(0, seconds)) / most}%` });
  const added = ({ addedS, pathingS, extraDwellS }) =>
    h(
      "span.meter",
      { role: "img", "aria-label": `${pathingS} s pathing and ${extraDwellS} s dwell` },
      part("pathing", pathingS),
      part("dwell", extraDwellS),
      part("detour", addedS - pathingS - extraDwellS),
    );
  const range = ({ fastestS, slowestS }) =>
    fastestS === slowestS ? minutes(fastestS) : `${minutes(fastestS)}–${minutes(slowestS)}`;
  const columns = [
    {
      title: "Service",
      cell: (journey) =>
        h("span", { title: firstOf(journey).title }, trainButton(model, firstOf(journey), journey.service)),
    },
    { title: "Trains", numeric: true, minor: true, cell: (journey) => journey.trains.length },
    { title: "Minimum", numeric: true, cell: ({ minimumS }) => (minimumS === null ? "–" : minutes(minimumS)) },
    { title: "Planned", numeric: true, cell: range },
    { title: "Added", numeric: true, cell: (journey) => minutes(journey.addedS) },
    { title: "", minor: true, cell: added },
  ];
  const marks = (journey) => ({ "data-train": journey.trains.map((name) => model.train(name).index).join(" ") });
  return [
    h(
      "p.note",
      "Minutes and seconds. Time added is the mean for a train, as ",
      h("i.chip.pathing"),
      "pathing time, ",
      h("i.chip.dwell"),
      "longer stops and ",
      h("i.chip.detour"),
      "slower routes.",
    ),
    h(
      "div.columns",
      d3
        .groups(journeys, (journey) => firstOf(journey).direction)
        .map(([direction, own]) => h("div", h("h3", capital(direction)), table(columns, own, marks))),
    ),
  ];
}
