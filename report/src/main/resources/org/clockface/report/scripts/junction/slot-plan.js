// The slot plan: a stack of trains for each slot. Each stack is a button.
import { shorten, textWidth } from "report/kit/labels.js";
import { box, text } from "report/kit/marks.js";
import { inkOn } from "report/kit/palette.js";

/** Beyond this many, like slots share one stack. */
const MOST_STACKS = 60;
const ROW = 19;

export function slotsOf(layout) {
  let first = 1;
  return layout.plan.flatMap(({ slots, trains }) => {
    const numbers = d3.range(first, first + slots);
    first += slots;
    return layout.count.slots > MOST_STACKS && slots > 1
      ? [{ label: `${numbers[0]}–${numbers.at(-1)}`, trains }]
      : numbers.map((number) => ({ label: String(number), trains }));
  });
}

export function drawSlotPlan(svg, width, { slots, chosen, colourOf, choose }) {
  const words = slots.flatMap((slot) => [slot.label, ...slot.trains.map((train) => train.movement)]);
  const widest = Math.min(110, Math.max(36, 14 + (d3.max(words, (each) => textWidth(each, 11, 600)) ?? 0)));
  const across = Math.max(1, Math.floor(width / widest));
  const cell = Math.min(widest + 12, width / across);
  let top = 2;
  svg.attr("role", "group");
  for (let start = 0; start < slots.length; start += across) {
    const row = slots.slice(start, start + across);
    const height = 21 + ROW * d3.max(row, (slot) => slot.trains.length);
    row.forEach((slot, column) => {
      const stack = svg
        .append("g")
        .attr("class", "slot")
        .attr("transform", `translate(${column * cell},${top})`)
        .attr("role", "button")
        .attr("tabindex", slot === chosen ? 0 : -1)
        .attr("aria-pressed", slot === chosen)
        .attr("aria-label", `Slot ${slot.label}: ${slot.trains.map((train) => train.movement).join(", ")}`)
        .on("click", () => choose(slot))
        .on("keydown", (event) => step(event, slots, start + column, across, choose));
      box(stack, "slot-frame", 1, 0, cell - 2, 21 + ROW * slot.trains.length).attr("rx", 4);
      text(stack, "muted small centre middle", cell / 2, 10, slot.label);
      slot.trains.forEach(({ movement }, i) => {
        box(stack, null, 3.5, 19 + ROW * i, cell - 7, ROW - 1).attr("fill", colourOf(movement));
        text(stack, "small strong centre middle", cell / 2, 28 + ROW * i, shorten(movement, cell - 9, 11, 600)).style(
          "fill",
          inkOn(colourOf(movement)),
        );
      });
    });
    top += height + 6;
  }
  return top;
}

function step(event, slots, position, across, choose) {
  const steps = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across, " ": 0, Enter: 0 };
  const next = slots[position + steps[event.key]];
  if (next) {
    event.preventDefault();
    choose(next);
  }
}
