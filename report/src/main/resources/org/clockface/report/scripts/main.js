// Builds the sections for whichever results the page holds.
import { addCapacitySections } from "report/capacity/section.js";
import { addComparisonSections } from "report/comparison/section.js";
import { addJunctionSection } from "report/junction/section.js";
import { drawFigures } from "report/kit/figure.js";
import { addPatternSections } from "report/pattern/sections.js";
import { addSimulationSections } from "report/simulation/section.js";
import { addStudySections } from "report/study/section.js";

const data = JSON.parse(document.getElementById("data").textContent);
const parts = [
  [data.study, (study) => addStudySections(study, !data.pattern)],
  [data.pattern, (pattern) => addPatternSections(pattern, data.headways)],
  [data.capacity, (capacity) => addCapacitySections({ ...capacity, headways: data.headways })],
  [data.comparison, addComparisonSections],
  [data.junction, addJunctionSection],
  [data.simulation, (simulation) => addSimulationSections(simulation, data.pattern)],
];

for (const [part, addSections] of parts.filter(([part]) => part)) {
  addSections(part);
  drawFigures();
  // Lets the browser show this part before the next is laid out.
  await new Promise((resume) => setTimeout(resume));
}
document.body.dataset.ready = "true";
// The browser looked for the address's section before it existed.
document.getElementById(location.hash.slice(1) || "top")?.scrollIntoView();
