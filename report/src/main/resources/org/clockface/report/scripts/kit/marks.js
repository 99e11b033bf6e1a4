// Small pieces that several charts draw.

let clips = 0;

/** A group whose content is cut off at a frame's edges. */
export function clipped(svg, { left, right, top, bottom }) {
  const id = `clip-${clips++}`;
  box(svg.append("clipPath").attr("id", id), null, left, top, right - left, bottom - top);
  return svg.append("g").attr("clip-path", `url(#${id})`);
}

export function box(parent, style, x, y, width, height) {
  return parent
    .append("rect")
    .attr("class", style)
    .attr("x", x)
    .attr("y", y)
    .attr("width", Math.max(0, width))
    .attr("height", Math.max(0, height));
}

export function text(parent, style, x, y, words) {
  return parent.append("text").attr("class", style).attr("x", x).attr("y", y).text(words);
}

const polyline = d3.line().digits(1);

export function line(parent, style, ...points) {
  return parent.append("path").attr("class", style).attr("d", polyline(points));
}

export function dot(parent, style, x, y, radius) {
  return parent.append("circle").attr("class", style).attr("cx", x).attr("cy", y).attr("r", radius);
}

/** A ring round a fault, with its number at whichever corner of the label space is free. */
export function faultMark(parent, x, y, number, space) {
  const mark = parent.append("g").attr("class", "fault");
  const width = 8 + 7 * String(number).length;
  dot(mark, "fault-ring", x, y, 8);
  const corners = d3.cross([1, -1], [-1, 1], (across, down) => [x + across * (10 + width / 2), y + down * 13]);
  const corner = corners.find((each) => space.claim(...each, width));
  if (corner) {
    box(mark, "fault-tag", corner[0] - width / 2, corner[1] - 7.5, width, 15).attr("rx", 3);
    text(mark, "fault-number centre middle", ...corner, number);
  }
  return mark;
}

/** Horizontal rules with their values, and the unit above them. */
export function valueAxis(svg, y, { left, right, top }, unit, ticks = 5) {
  for (const value of y.ticks(ticks).filter((tick) => y(tick) > top + 4)) {
    line(svg, "grid", [left, y(value)], [right, y(value)]);
    text(svg, "muted small end middle", left - 6, y(value), y.tickFormat(ticks)(value));
  }
  text(svg, "muted small end", left - 6, top - 4, unit);
}
