// The key to a chart, drawn inside it so that it goes with a download.
import { shorten, textWidth } from "report/kit/labels.js";

const ROW = 19;
const SWATCH = 24;

/**
 * Items are `{text, colour}` for a line, or `{text, line}`, `{text, box}` or `{text, dot}` with a class, or
 * plain `{text}`. Empty items are skipped. Returns the height that they take.
 */
export function drawLegend(svg, items, { left, top, width }) {
  const key = svg.append("g").attr("class", "legend");
  let x = 0;
  let y = ROW / 2;
  for (const item of items.filter(Boolean)) {
    const indent = item.colour || item.line || item.box || item.dot ? SWATCH : 0;
    const text = shorten(item.text, width - SWATCH, 11);
    const room = indent + textWidth(text, 11);
    if (x > 0 && x + room > width) {
      x = 0;
      y += ROW;
    }
    const entry = key.append("g").attr("transform", `translate(${left + x},${top + y})`);
    drawSwatch(entry, item);
    entry
      .append("text")
      .attr("class", indent ? "small middle" : "muted small middle")
      .attr("x", indent)
      .text(text);
    x += room + 16;
  }
  return x > 0 ? y + ROW / 2 : 0;
}

function drawSwatch(entry, { colour, line, box, dot, d }) {
  if (box) {
    entry.append("rect").attr("class", box).attr("y", -5).attr("width", 18).attr("height", 10);
  } else if (dot) {
    entry.append("circle").attr("class", dot).attr("cx", 11).attr("r", 5);
  } else if (line || colour) {
    entry
      .append("path")
      .attr("class", line ?? "swatch")
      .attr("d", d ?? "M0,0H18")
      .attr("stroke", colour);
  }
}
