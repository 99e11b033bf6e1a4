// Where tracks cross: on the ground, and in a drawing.

/** How two tracks cross on the ground: "flat", "over", "under", or null where they do not. */
export function crossingOf(one, other) {
  if (one.track !== other.track && one.crossings.some((id) => other.crossings.includes(id))) {
    return "flat";
  }
  if (one.passesOver.includes(other.track)) {
    return "over";
  }
  return other.passesOver.includes(one.track) ? "under" : null;
}

/** For each gap between two columns: the `segments` of track in it, and the `pairs` of them that could cross. */
export function gapsOf({ points, chains }, links) {
  const all = chains.flatMap((chain, link) =>
    d3.pairs(chain, (a, b) => (a.column < b.column ? { link, left: a, right: b } : { link, left: b, right: a })),
  );
  return d3.range(d3.max(points, (point) => point.column) + 1).map((column) => {
    const segments = all.filter((segment) => segment.left.column === column);
    const pairs = d3
      .cross(segments, segments)
      .filter(([a, b]) => a.link < b.link && a.left !== b.left && a.right !== b.right)
      .map(([a, b]) => ({ a, b, kind: crossingOf(links[a.link], links[b.link]) }));
    return { segments, pairs };
  });
}

export function drawnCrossing({ a, b }) {
  return (a.left.lane - b.left.lane) * (a.right.lane - b.right.lane) < 0;
}
