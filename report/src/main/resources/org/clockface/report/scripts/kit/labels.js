// Measures labels and keeps them from colliding.

const ruler = document.createElement("canvas").getContext("2d");
const family = getComputedStyle(document.body).fontFamily;

export function textWidth(text, size = 12, weight = 400) {
  ruler.font = `${weight} ${size}px ${family}`;
  return ruler.measureText(text).width;
}

/** The text, cut short with an ellipsis if it is too wide. */
export function shorten(text, width, size = 12, weight = 400) {
  if (textWidth(text, size, weight) <= width) {
    return text;
  }
  const letters = [...text].slice(0, Math.ceil(width / 2));
  while (letters.length > 0 && textWidth(`${letters.join("")}…`, size, weight) > width) {
    letters.pop();
  }
  return letters.length > 0 ? `${letters.join("")}…` : "";
}

/** The first wording that fits, or none. */
export function firstFitting(wordings, width, size = 12, weight = 400) {
  return wordings.find((text) => textWidth(text, size, weight) <= width) ?? "";
}

/** Moves ascending positions as little as need be to stand `gap` apart between two bounds. */
export function spread(positions, gap, low, high) {
  const runs = [];
  for (const position of positions) {
    let run = { sum: position, size: 1 };
    const start = ({ sum, size }) => Math.max(low, Math.min(high - (size - 1) * gap, sum / size));
    while (runs.length > 0 && runs.at(-1).start + runs.at(-1).size * gap > start(run)) {
      const before = runs.pop();
      run = { sum: before.sum + run.sum - run.size * before.size * gap, size: before.size + run.size };
    }
    runs.push({ ...run, start: start(run) });
  }
  return runs.flatMap((run) => d3.range(run.size).map((i) => run.start + i * gap));
}

/** Remembers where labels lie, at any angle, and refuses one that would touch another or leave the frame. */
export class LabelSpace {
  #taken = d3.quadtree();
  #frame;
  #height;

  constructor(frame, height = 13) {
    this.#frame = frame;
    this.#height = height;
  }

  /** Takes the room for a label centred on a point, if it is free. */
  claim(x, y, width, angle = 0) {
    const { left, right, top, bottom } = this.#frame;
    const steps = Math.ceil(width / 4) || 1;
    const points = d3.range(steps + 1).map((i) => {
      const along = (i / steps - 0.5) * width;
      return [x + along * Math.cos(angle), y + along * Math.sin(angle)];
    });
    const inside = ([px, py]) => px >= left && px <= right && py >= top && py <= bottom;
    if (!points.every((point) => inside(point) && !this.#taken.find(...point, this.#height))) {
      return false;
    }
    this.#taken.addAll(points);
    return true;
  }

  /** Keeps labels off a point. */
  block(x, y) {
    this.#taken.add([x, y]);
  }
}
