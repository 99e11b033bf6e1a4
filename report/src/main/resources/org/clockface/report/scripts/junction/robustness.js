// How the slot count moves with the services, since a layout must not fit only one pattern.
import { slotCount } from "report/junction/layout-card.js";
import { h, table } from "report/kit/dom.js";
import { figure } from "report/kit/figure.js";
import { count, number } from "report/kit/format.js";
import { shorten, textWidth } from "report/kit/labels.js";
import { drawLegend } from "report/kit/legend.js";
import { box, line, text } from "report/kit/marks.js";
import { hover } from "report/kit/tooltip.js";

const ROW = 64;

export function growthTable(layouts) {
  const names = [...new Set(layouts.flatMap((layout) => layout.movements.map((movement) => movement.name)))];
  const columnOf = (layout) => ({
    title: layout.name,
    numeric: true,
    cell: (name) => {
      const grown = layout.movements.find((movement) => movement.name === name)?.withOneMore;
      if (!grown) {
        return "–";
      }
      return grown.slots > layout.count.slots ? h("strong", slotCount(grown)) : slotCount(grown);
    },
  });
  return h(
    "div",
    h("h3", "Slots when one movement gains a train"),
    h("p.note", "In bold where the train needs a new slot."),
    table([{ title: "Movement", cell: (name) => name }, ...layouts.map(columnOf)], names),
  );
}

export function otherPatterns(layouts) {
  const patterns = d3.sum(layouts[0].otherPatterns, (bin) => bin.patterns);
  const title = `Slots for ${count(patterns, "other service pattern")}`;
  return patterns > 0 && figure({ title, draw: (svg, width) => draw(svg, width, layouts), paperShare: 0.5 }).element;
}

function draw(svg, width, layouts) {
  const bins = layouts.flatMap((layout) => layout.otherPatterns);
  const [fewest, most] = d3.extent([...bins, ...layouts.map((layout) => layout.count)], (each) => each.slots);
  const left = Math.min(width / 3, 12 + d3.max(layouts, (layout) => textWidth(layout.name, 12, 600)));
  const x = d3.scaleLinear([fewest - 0.5, most + 0.5], [left, width - 10]);
  const tall = d3.scaleLinear([0, d3.max(bins, (bin) => bin.patterns)], [0, ROW - 14]);
  const bar = Math.max(1, Math.min(40, x(1) - x(0) - 2));
  layouts.forEach((layout, row) => {
    const base = ROW * (row + 1);
    text(svg, "strong", 0, base - 4, shorten(layout.name, left - 8, 12, 600));
    line(svg, "axis", [0, base], [width, base]);
    for (const { slots, patterns } of layout.otherPatterns) {
      box(svg, "bar", x(slots) - bar / 2, base - tall(patterns), bar, tall(patterns)).call(hover, () => [
        `${layout.name}: ${count(slots, "slot")}`,
        count(patterns, "pattern"),
      ]);
    }
    line(svg, "threshold", [x(layout.count.slots), base], [x(layout.count.slots), base - ROW + 8]);
  });
  const bottom = ROW * layouts.length;
  for (const tick of x.ticks((width - left) / 45).filter(Number.isInteger)) {
    text(svg, "muted small centre", x(tick), bottom + 14, number(tick));
  }
  const key = [
    { text: "Other patterns", box: "bar" },
    { text: "This pattern", line: "threshold" },
  ];
  return bottom + 22 + drawLegend(svg, key, { left: 0, top: bottom + 22, width });
}
