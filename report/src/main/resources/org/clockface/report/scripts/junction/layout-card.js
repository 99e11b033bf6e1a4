// One layout of a junction: its schematic, slot plan and independence graph, which all show one chosen slot.
import { drawIndependence, independenceMatrix, MOST_IN_A_RING } from "report/junction/independence.js";
import { drawSchematic } from "report/junction/schematic.js";
import { drawSlotPlan, slotsOf } from "report/junction/slot-plan.js";
import { fill, h, table } from "report/kit/dom.js";
import { figure } from "report/kit/figure.js";
import { count } from "report/kit/format.js";

/** `19`, or `17–19` where the minimum is not proven. */
export function slotCount({ slots, lowerBound }) {
  return slots === lowerBound ? String(slots) : `${lowerBound}–${slots}`;
}

/** `schematicOf(layout)` gives its `plan`, and the `rows` of the tallest beside it. */
export function layoutCard(layout, { colourOf, schematicOf, paperShare }) {
  const slots = slotsOf(layout);
  const state = { layout, slots, chosen: slots[0], colourOf, choose };
  const chart = (title, draw) => figure({ title, draw, paperShare });
  const caption = h("p.note", { "aria-live": "polite" });
  const schematic =
    layout.site?.links.some((link) => link.trains !== null) &&
    chart(
      () => `Tracks of ${layout.name}${state.chosen ? `, slot ${state.chosen.label}` : ""}`,
      (svg, width) => {
        const { plan, rows } = schematicOf(layout);
        const routes = (state.chosen?.trains ?? []).map((train) => ({ ...train, colour: colourOf(train.movement) }));
        return drawSchematic(svg, width, plan, { layout, routes, rows });
      },
    );
  const plan = chart(`Slot plan of ${layout.name}`, (svg, width) => drawSlotPlan(svg, width, state));
  const ring =
    layout.movements.length <= MOST_IN_A_RING &&
    chart(`Independent movements of ${layout.name}`, (svg, width) => drawIndependence(svg, width, state));
  const redraw = () => [schematic, plan, ring].filter(Boolean).map((each) => each.redraw());

  function describe() {
    const uses = state.chosen?.trains.map(({ movement, resources }) => `${movement} uses ${resources.join(", ")}`);
    fill(caption, !schematic && uses && `Slot ${state.chosen.label}: ${uses.join("; ")}.`);
  }

  function choose(slot) {
    state.chosen = slot;
    redraw();
    describe();
    plan.svg.select("[aria-pressed=true]").node().focus({ preventScroll: true });
  }

  describe();
  const element = h(
    "div.layout",
    heading(layout),
    h("div", schematic?.element),
    h("div", plan.element, caption, h("p.note", layout.reason)),
    h("div", ring.element, independenceMatrix(layout)),
    h("div", savings(layout)),
  );
  return { element, redraw };
}

function heading({ name, count: { slots, lowerBound }, trains }) {
  return h(
    "div.tile",
    h("div.label", `Layout ${name}`),
    h("div.value", count(slots, "slot"), h("small", ` for ${count(trains, "train")}`)),
    h("div.detail", slots === lowerBound ? "Proven to be the fewest" : `Not proven: at least ${lowerBound} are needed`),
  );
}

function savings(layout) {
  const place = ({ resources }) =>
    `${resources[0]?.replace(":", " ") ?? ""}${resources.length > 1 ? ` and ${resources.length - 1} more` : ""}`;
  const columns = [
    { title: "Movements", cell: (saving) => saving.movements.join(", ") },
    { title: "Needs", cell: (saving) => [saving.remedy, h("div.muted", `at ${place(saving)}`)] },
    { title: "Slots saved", numeric: true, cell: (saving) => `${saving.proven ? "" : "≥ "}${saving.slots}` },
  ];
  return [
    h("h3", `Conflicts to remove from ${layout.name}`),
    layout.savings.length > 0 ? table(columns, layout.savings) : h("p.note", "None was found that saves a slot alone."),
  ];
}
