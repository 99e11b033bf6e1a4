// Builds the sections for whichever results the page holds.
import { drawFigures } from "report/kit/figure.js";
import { addPatternSections } from "report/pattern/sections.js";

const data = JSON.parse(document.getElementById("data").textContent);

if (data.pattern) {
  addPatternSections(data.pattern);
}
drawFigures();
document.body.dataset.ready = "true";
// The browser looked for the address's section before it existed.
document.getElementById(location.hash.slice(1) || "top")?.scrollIntoView();
