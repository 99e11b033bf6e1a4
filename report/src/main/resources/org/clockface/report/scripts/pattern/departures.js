// Departure lists, as a station would post them.
import { choice, printButton } from "report/kit/controls.js";
import { fill, h, table } from "report/kit/dom.js";
import { periodName, timeInPeriod } from "report/kit/format.js";
import { trainButton } from "report/pattern/picking.js";
import { platformName } from "report/pattern/working-timetable.js";

/** A small railway opens with all its stations. */
const MOST_ROWS_AT_FIRST = 24;

export function departureLists(model) {
  const served = () => model.candidate.stations.filter((station) => station.departures.length > 0);
  const locations = served().map((station) => station.location);
  const holder = h("div");
  let chosen = d3.sum(served(), (station) => station.departures.length) <= MOST_ROWS_AT_FIRST ? null : locations[0];
  const show = () =>
    fill(
      holder,
      served()
        .filter((station) => chosen === null || station.location === chosen)
        .map((station) => board(model, station)),
    );
  const list = choice(
    "Station",
    ["All stations", ...locations.map((id) => model.nameOf(id))],
    (position) => {
      chosen = locations[position - 1] ?? null;
      show();
    },
    locations.indexOf(chosen) + 1,
  );
  model.on("candidate", show);
  return [h("div.controls", list.element, printButton("Print the departures")), show()];
}

function board(model, { location, departures }) {
  const columns = [
    { title: "Leaves", cell: (departure) => h("strong", timeInPeriod(departure.timeS, model.period)) },
    {
      title: "To",
      cell: ({ destination, calls }) => [
        h("strong", model.nameOf(destination)),
        calls.length > 0 && h("span.calls", ` calling at ${calls.map((id) => model.nameOf(id)).join(", ")}`),
      ],
    },
    { title: "Platform", cell: ({ track }) => platformName({ track, location }) },
    { title: "Train", minor: true, cell: (departure) => trainButton(model, model.train(departure.train)) },
  ];
  return h(
    "div.board",
    h("h3", `From ${model.nameOf(location)}, every ${periodName(model.period)}`),
    table(columns, departures, (departure) => ({ "data-train": model.train(departure.train).index })),
  );
}
