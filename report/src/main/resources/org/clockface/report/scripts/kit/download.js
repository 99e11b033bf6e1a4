// Saves a chart as an SVG file that looks the same away from the page.
import { h } from "report/kit/dom.js";
import { shorten } from "report/kit/labels.js";

const TITLE_HEIGHT = 30;
const INHERITED = [
  ...["fill", "fill-opacity", "stroke", "stroke-width", "stroke-opacity", "stroke-dasharray", "stroke-linejoin"],
  ...["stroke-linecap", "paint-order", "font-family", "font-size", "font-weight", "font-style", "text-anchor"],
  "dominant-baseline",
];

/** Writes styles as attributes, which drawing programs understand better than style sheets. */
function copyStyles(original, copy, inherited) {
  const style = getComputedStyle(original);
  for (const name of INHERITED) {
    const value = style.getPropertyValue(name);
    if (value !== inherited?.getPropertyValue(name)) {
      copy.setAttribute(name, value);
    }
  }
  if (style.opacity !== "1") {
    copy.setAttribute("opacity", style.opacity);
  }
  [...original.children].forEach((child, i) => {
    copyStyles(child, copy.children[i], style);
  });
}

/** Letters and digits only, so that a name can hold no path or markup. */
function fileName(title) {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["chart"];
  return `${[...words.join("-")].slice(0, 80).join("")}.svg`;
}

export function downloadSvg(original, title) {
  const { width, height } = original.viewBox.baseVal;
  const copy = d3.select(original.cloneNode(true));
  copyStyles(original, copy.node());
  copy.selectAll(".hit").remove();
  copy
    .attr("style", null)
    .attr("viewBox", [0, -TITLE_HEIGHT, width, height + TITLE_HEIGHT].join(" "))
    .attr("width", width)
    .attr("height", height + TITLE_HEIGHT);
  copy
    .insert("rect", ":first-child")
    .attr("y", -TITLE_HEIGHT)
    .attr("width", width)
    .attr("height", height + TITLE_HEIGHT)
    .attr("fill", "#fff");
  copy
    .append("text")
    .attr("x", 4)
    .attr("y", -10)
    .attr("font-size", 14)
    .attr("font-weight", 600)
    .text(shorten(title, width - 8, 14, 600));
  const file = new Blob([new XMLSerializer().serializeToString(copy.node())], { type: "image/svg+xml" });
  const address = URL.createObjectURL(file);
  h("a", { href: address, download: fileName(title) }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
