// The part of a chart in view, moved by pointer, wheel, touch or keys. Its two axes zoom together or apart.
import { hideTooltip } from "report/kit/tooltip.js";

const KEY_ZOOM = 1.5;
const KEY_PAN = 0.15;

/** One axis: the range in view, within limits. */
export class Range {
  constructor(home, limits, leastSpan) {
    Object.assign(this, { home, limits, leastSpan, view: home });
  }

  get span() {
    return this.view[1] - this.view[0];
  }

  show(from, span) {
    const [low, high] = this.limits;
    const start = Math.max(low, Math.min(high - span, from));
    this.view = [start, start + span];
  }

  /** Zooms about a point given as a share of the view. */
  zoom(factor, about = 0.5) {
    const span = Math.min(this.limits[1] - this.limits[0], Math.max(this.leastSpan, this.span / factor));
    this.show(this.view[0] + about * (this.span - span), span);
  }

  pan(share) {
    this.show(this.view[0] + share * this.span, this.span);
  }

  centre(value, span) {
    this.show(value - span / 2, span);
  }

  reset() {
    this.view = this.home;
  }
}

/** `axes()` gives the `x` range, the `y` range if there is one, and the `frame` in pixels that they fill. */
export function makeZoomable(chart, axes) {
  let last = d3.zoomIdentity;
  let waiting = false;

  function redrawSoon() {
    if (!waiting) {
      waiting = true;
      requestAnimationFrame(() => {
        waiting = false;
        hideTooltip();
        chart.redraw();
      });
    }
  }

  function follow({ transform }) {
    const { x, y, frame } = axes();
    const factor = transform.k / last.k;
    const move = (range, now, before, start, end) => {
      const shift = now - before * factor;
      if (Math.abs(factor - 1) < 1e-9) {
        range?.pan(-shift / (end - start));
      } else {
        range?.zoom(factor, (shift / (1 - factor) - start) / (end - start));
      }
    };
    move(x, transform.x, last.x, frame.left, frame.right);
    move(y, transform.y, last.y, frame.top, frame.bottom);
    last = transform;
    redrawSoon();
  }

  // A plain wheel, or one finger, is left to scroll the page.
  const wanted = (event) =>
    event.type === "wheel" ? event.ctrlKey || event.metaKey : event.touches ? event.touches.length > 1 : !event.button;
  const wheelDelta = (event) => Math.max(-0.5, Math.min(0.5, -event.deltaY * (event.deltaMode ? 0.1 : 0.01)));
  d3.select(chart.frame)
    .classed("zoomable", true)
    .attr("tabindex", 0)
    .attr("role", "group")
    .attr("aria-label", "Chart. Arrow keys pan, plus and minus zoom, and 0 resets.")
    .call(d3.zoom().filter(wanted).wheelDelta(wheelDelta).clickDistance(4).duration(0).on("zoom", follow))
    .on("keydown", (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && pressKey(event.key, axes())) {
        event.preventDefault();
        chart.redraw();
      }
    });
}

function pressKey(key, { x, y }) {
  const zoom = (factor) => [x.zoom(factor), y?.zoom(factor)];
  const actions = new Map([
    ["ArrowLeft", () => x.pan(-KEY_PAN)],
    ["ArrowRight", () => x.pan(KEY_PAN)],
    ["ArrowUp", y && (() => y.pan(-KEY_PAN))],
    ["ArrowDown", y && (() => y.pan(KEY_PAN))],
    ["+", () => zoom(KEY_ZOOM)],
    ["=", () => zoom(KEY_ZOOM)],
    ["-", () => zoom(1 / KEY_ZOOM)],
    ["0", () => [x.reset(), y?.reset()]],
  ]);
  const action = actions.get(key);
  action?.();
  return Boolean(action);
}
