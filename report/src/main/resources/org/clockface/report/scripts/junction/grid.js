// Sets a junction's track graph out in columns. Each track becomes a chain of points, one in every column it crosses.
import { crossingOf } from "report/junction/crossings.js";

/**
 * Returns the `points` `{column, name, node, gate}` and a `chain` of them for each link, from its `from` end to its `to` end.
 * A gate's track runs out to the edge. A track that leaves both its nodes on one side, as in a triangle, has a `bend`.
 */
export function buildGrid(links) {
  const nodes = new Map();
  const pointAt = (node) => nodes.get(node) ?? nodes.set(node, { node, column: 0 }).get(node);
  const spans = [];
  const corners = links.map((link) => {
    const [from, to] = [link.from, link.to].map((end) => (end ? pointAt(end.node) : { gate: link.gate, column: 0 }));
    const side = link.from?.side ?? -link.to.side;
    const bend = link.from && link.to && link.from.side === link.to.side ? { bend: true, column: 0 } : null;
    const crossed = links.filter((other) => crossingOf(link, other)).length;
    const far = bend ?? to;
    for (const near of bend ? [from, to] : [from]) {
      const [left, right] = side > 0 ? [near, far] : [far, near];
      // Two tracks between the same nodes need room to part, and a track needs room for its crossings.
      const twinned = spans.some((span) => span.left === left && span.right === right);
      spans.push({ left, right, least: twinned ? 3 : bend || crossed < 2 ? 1 : 2 });
    }
    return [from, bend, to].filter(Boolean);
  });
  placeColumns(
    withoutLoops([...spans, ...roomForBends(spans, "left", "right"), ...roomForBends(spans, "right", "left")]),
  );
  const chains = corners.map((own) => [own[0], ...d3.pairs(own).flatMap(([a, b]) => [...between(a, b), b])]);
  chains.forEach((chain, i) => {
    chain.forEach((point, k) => {
      point.name = point.node ?? `${links[i].track} ${point.gate ? "gate" : k}`;
    });
  });
  return { points: [...new Set(chains.flat())], chains };
}

function between(from, to) {
  const step = Math.sign(to.column - from.column) || 1;
  return d3.range(from.column + step, to.column, step).map((column) => ({ column }));
}

/** Spans that are never drawn. They keep a bend within its triangle: beyond the turnout where the other side starts. */
function roomForBends(spans, back, ahead) {
  const onward = (point) => spans.filter((span) => span[back] === point).map((span) => span[ahead]);
  const behind = (point) => spans.filter((span) => span[ahead] === point).map((span) => span[back]);
  const bends = new Set(spans.map((span) => span[back]).filter((point) => point.bend));
  return [...bends].flatMap((bend) => {
    const gates = onward(bend).flatMap((arm) => onward(arm).map((point) => point.gate));
    return spans
      .filter((span) => span[ahead].gate && gates.includes(span[ahead].gate))
      .flatMap((span) => behind(span[back]))
      .filter((point) => point.node)
      .map((point) => ({ [back]: point, [ahead]: bend, least: 1 }));
  });
}

/** The spans in an order that runs left to right, less any that would close a circle. */
function withoutLoops(spans) {
  const onward = d3.group(spans, (span) => span.left);
  const open = new Map();
  const order = [];
  const visit = (point) => {
    open.set(point, true);
    const kept = (onward.get(point) ?? []).filter((span) => !open.get(span.right));
    for (const span of kept) {
      if (!open.has(span.right)) {
        visit(span.right);
      }
    }
    open.set(point, false);
    order.push(...kept);
  };
  for (const { left } of spans) {
    if (!open.has(left)) {
      visit(left);
    }
  }
  return order.reverse();
}

/** Each point goes as far left as it can, and then right again if more tracks leave it that way than the other. */
function placeColumns(spans) {
  for (const { left, right, least } of spans) {
    right.column = Math.max(right.column, left.column + least);
  }
  const last = d3.max(spans, (span) => span.right.column);
  for (const { right } of spans.filter((span) => span.right.gate)) {
    right.column = last;
  }
  const inward = d3.group(spans, (span) => span.right);
  for (const [point, leaving] of d3.reverse(d3.group(spans, (span) => span.left))) {
    if (!point.gate && leaving.length > (inward.get(point)?.length ?? 0)) {
      point.column = d3.min(leaving, (span) => span.right.column - span.least);
    }
  }
}
