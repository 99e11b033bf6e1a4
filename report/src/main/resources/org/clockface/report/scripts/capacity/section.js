// The sections of a capacity study: headline figures, occupancy, headway and saturation.
import { drawHeadway, HEADWAY_NOTE, headwayTitle, readHeadway, routeFrame } from "report/capacity/headway.js";
import { occupancyChart, percentOf } from "report/capacity/occupancy.js";
import { saturationView } from "report/capacity/saturation.js";
import { choice } from "report/kit/controls.js";
import { addSection, h, table, tile } from "report/kit/dom.js";
import { figure } from "report/kit/figure.js";
import { capital, minutes, number } from "report/kit/format.js";
import { makeZoomable } from "report/kit/viewport.js";

export function addCapacitySections(capacity) {
  const { occupancy, headways, saturations } = capacity;
  addSection({ id: "overview", link: "Overview" }, h("div.tiles", tiles(capacity)));
  addSection(
    { id: "occupancy", link: "Occupancy" },
    occupancy ? occupancyChart(occupancy) : h("p.note", "Occupancy needs a timetable with trains in it."),
  );
  if (headways.profiles.length > 0) {
    addSection({ id: "headway", link: "Headway", title: "Technical headway" }, headwayView(capacity));
  }
  if (saturations.length > 0) {
    addSection(
      { id: "saturation", link: "Saturation", title: "The most trains that fit" },
      saturationView(saturations),
    );
  }
}

function tiles({ occupancy, corridors, saturations }) {
  const fullest = occupancy?.areas.find((area) => area.verdict !== "NO_LIMIT");
  return [
    fullest && tile("Fullest line or junction", percentOf(fullest, fullest.peak), fullest.name),
    corridors.map(({ name, planningS, technicalS, bufferS, place }) =>
      tile(
        `Headway, ${name}`,
        [`${number(Math.abs(bufferS), 1)} s`, h("small", bufferS < 0 ? " short" : " to spare")],
        `${planningS} s planned; ${place} needs ${number(technicalS, 1)} s`,
      ),
    ),
    saturations.map(({ flow, withMargin, withoutMargin }) =>
      tile(
        `Most trains, ${flow}`,
        [number(withMargin.perHour, 2), h("small", " an hour")],
        `${number(withoutMargin.perHour, 2)} without the UIC margin`,
      ),
    ),
  ];
}

function headwayView({ headways, corridors }) {
  const profiles = headways.profiles.map(({ service }) => readHeadway(headways, service));
  const tightest = d3.least(corridors, (corridor) => corridor.bufferS)?.service;
  let shown = profiles.find(({ service }) => service === tightest) ?? d3.greatest(profiles, (p) => p.limiting.headwayS);
  const chart = figure({
    title: () => headwayTitle(shown),
    draw: (svg, width) => drawHeadway(svg, width, shown),
    note: HEADWAY_NOTE,
  });
  const services = profiles.map((profile) => profile.service);
  const list = choice("Service", services, (position) => show(profiles[position]), profiles.indexOf(shown));
  makeZoomable(chart, () => ({ x: shown.range, frame: routeFrame(chart.frame.clientWidth) }));

  function show(profile) {
    shown = profile;
    list.show(profiles.indexOf(profile));
    chart.redraw();
    chart.element.scrollIntoView({ block: "nearest" });
  }

  const columns = [
    { title: "Service", cell: (p) => h("button.link", { type: "button", onclick: () => show(p) }, p.service) },
    { title: "Journey, min", numeric: true, minor: true, cell: (profile) => minutes(profile.journeyS) },
    { title: "Headway", numeric: true, cell: (profile) => `${number(profile.limiting.headwayS, 1)} s` },
    { title: "Limited by", cell: (profile) => capital(profile.limiting.place) },
  ];
  return [h("div.controls", list.element), chart.element, h("div.long", table(columns, profiles))];
}
