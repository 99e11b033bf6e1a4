// One tooltip for the whole page, which follows the pointer.
import { fill, h } from "report/kit/dom.js";

const OFFSET = 14;
const box = h("div.tooltip", { role: "tooltip", hidden: "" });
document.body.append(box);

function show(event, [heading, ...lines]) {
  fill(
    box,
    h("strong", heading),
    lines.filter(Boolean).map((line) => h("div", line)),
  );
  box.hidden = false;
  const place = (at, size, room) => Math.max(4, at + OFFSET + size < room ? at + OFFSET : at - OFFSET - size);
  box.style.left = `${place(event.clientX, box.offsetWidth, document.documentElement.clientWidth)}px`;
  box.style.top = `${place(event.clientY, box.offsetHeight, innerHeight)}px`;
}

export function hideTooltip() {
  box.hidden = true;
}

/** Gives a D3 selection a tooltip. `linesOf(datum, event)` returns its heading, then its other lines. */
export function hover(selection, linesOf) {
  selection
    .on("pointerenter.tip pointermove.tip pointerdown.tip", (event, datum) => show(event, linesOf(datum, event)))
    .on("pointerleave.tip", (event) => event.pointerType !== "touch" && hideTooltip());
}

addEventListener("scroll", hideTooltip, { passive: true });
addEventListener("pointerdown", hideTooltip, { capture: true });
addEventListener("keydown", hideTooltip);
