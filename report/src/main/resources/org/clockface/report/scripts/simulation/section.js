// The sections of a simulation: random days or an incident, and then how the delay spreads.
import { addSection, h } from "report/kit/dom.js";
import { barChart, capitalised } from "report/simulation/bars.js";
import { addDaysSections } from "report/simulation/days.js";
import { addIncidentSections } from "report/simulation/incident.js";

export function addSimulationSections({ days, incident, trains, places, sparePaths }) {
  if (days) {
    addDaysSections(days);
  } else {
    addIncidentSections(incident);
  }
  const when = days ? " a day" : "";
  const charts = [
    barChart({ title: "Where trains are held", unit: `minutes${when}`, bars: capitalised(places) }),
    barChart({ title: "Trains that hold others", unit: `minutes${when}`, bars: trains }),
    barChart({
      title: "Spare paths",
      unit: `uses${when}`,
      bars: sparePaths,
      note: "A use is a late train within half a headway of the path, at the corridor's timing point.",
    }),
  ].filter(Boolean);
  if (charts.length > 0) {
    addSection({ id: "spread", link: "Spread", title: "How delay spreads" }, h("div.columns", charts));
  }
}
