// A chart with its caption. It is drawn at the width that it has, so that text keeps its size on any screen.
import { button } from "report/kit/controls.js";
import { h } from "report/kit/dom.js";
import { downloadSvg } from "report/kit/download.js";

/** A little more than A4 has between its margins, so that print is slightly finer than the screen. */
const PAPER_WIDTH = 860;

const figures = new Set();
let printing = false;

/**
 * `draw(svg, width)` fills an empty D3 selection and returns its height. `title` may be a function, for a chart whose
 * subject changes. `paperShare` is the share of the paper's width that it takes.
 */
export function figure({ title, draw, note, paperShare = 1 }) {
  const svg = d3.create("svg").attr("role", "img");
  const heading = h("h3");
  const frame = h("div.frame", svg.node());
  const save = button("SVG", () => downloadSvg(svg.node(), heading.textContent), "Download this chart as SVG");
  const element = h("figure", h("figcaption", heading, save), frame, note && h("p.note", note));
  const width = () => (printing ? PAPER_WIDTH * paperShare : frame.clientWidth);
  let drawnWidth = 0;

  function redraw() {
    drawnWidth = width();
    heading.textContent = typeof title === "function" ? title() : title;
    if (drawnWidth > 0) {
      svg.attr("aria-label", heading.textContent).selectChildren().remove();
      svg.attr("viewBox", [0, 0, drawnWidth, Math.ceil(draw(svg, drawnWidth))].join(" "));
    }
  }

  figures.add({ element, refresh: () => width() !== drawnWidth && redraw() });
  return { element, frame, svg, redraw };
}

/** Draws each chart on the page that is new or has changed width. */
export function drawFigures() {
  for (const each of figures) {
    if (each.element.isConnected) {
      each.refresh();
    } else {
      figures.delete(each);
    }
  }
}

function setPrinting(value) {
  printing = value;
  drawFigures();
}

addEventListener("resize", drawFigures);
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
