// One measure over the seeds: a row for each variant, and a dot for each valid timetable.
import { figure } from "report/kit/figure.js";
import { minutes, number, timeTicks } from "report/kit/format.js";
import { shorten, textWidth } from "report/kit/labels.js";
import { drawLegend } from "report/kit/legend.js";
import { dot, line, text } from "report/kit/marks.js";
import { hover } from "report/kit/tooltip.js";

const ROW = 28;

export function valueText({ unit }, value, unitToo = true) {
  if (unit === "SECONDS") {
    return `${minutes(value)}${unitToo ? " min" : ""}`;
  }
  return unit === "PERCENT" ? `${number(value, 1)}%` : number(value, Math.abs(value) < 1000 ? 1 : 0);
}

export function spreadChart(measure, variants, baseline) {
  const rows = variants.map(({ name, figures }) => ({ name, ...figures.find((each) => each.measure === measure.key) }));
  return figure({
    title: `${measure.label}${measure.unit === "SECONDS" ? ", in minutes and seconds" : ""}`,
    draw: (svg, width) => draw(svg, width, measure, rows, baseline),
    paperShare: 0.5,
  }).element;
}

function draw(svg, width, measure, rows, baseline) {
  const left = Math.min(width * 0.4, 12 + d3.max(rows, (row) => textWidth(row.name, 12, 600)));
  const [least, most] = d3.extent(
    rows.flatMap((row) => row.values ?? []),
    (each) => each.value,
  );
  // The margin keeps a tiny spread from filling the chart.
  const margin = Math.max((most - least) * 0.12, Math.abs(most) * 0.01, measure.unit === "SECONDS" ? 5 : 1);
  const x = d3.scaleLinear(
    [least < 0 ? least - margin : Math.max(0, least - margin), most + margin],
    [left + 14, width - 26],
  );
  const bottom = 4 + ROW * rows.length;
  const room = (width - left) / 85;
  for (const tick of measure.unit === "SECONDS" ? timeTicks(x.domain(), room + 1) : x.ticks(room)) {
    line(svg, "grid", [x(tick), 4], [x(tick), bottom]);
    text(svg, "muted small centre", x(tick), bottom + 14, valueText(measure, tick, false));
  }
  rows.forEach(({ name, mean, values }, i) => {
    const y = 4 + ROW * (i + 0.5);
    text(svg, "strong middle", 0, y, shorten(name, left - 6, 12, 600));
    if (!values) {
      text(svg, "muted small middle halo", left + 14, y, "No figure");
      return;
    }
    if (name === baseline && rows.length > 1) {
      line(svg, "threshold", [x(mean), 4], [x(mean), bottom]).lower();
    }
    line(svg, "reach", ...d3.extent(values, (each) => x(each.value)).map((end) => [end, y]));
    line(svg, "mean-mark", [x(mean), y - 9], [x(mean), y + 9]);
    for (const { seed, value } of values) {
      dot(svg, "run", x(value), y, 4.5).call(hover, () => [valueText(measure, value), `${name}, seed ${seed}`]);
    }
  });
  const key = [
    { text: "A seed", dot: "run" },
    { text: "Mean", line: "mean-mark", d: "M12,-7V7" },
    rows.length > 1 && { text: `Mean of ${baseline}`, line: "threshold" },
  ];
  return bottom + 22 + drawLegend(svg, key, { left: 0, top: bottom + 22, width });
}
