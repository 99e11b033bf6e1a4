// Okabe and Ito's colours for colour-blind readers, with Tol's wine in place of their yellow, which fades on white.
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#2b2b2b", "#56b4e9", "#882255", "#d55e00"];
const GREY = "#7b8591";

/** Positions beyond the palette are grey. */
export function colour(position) {
  return COLOURS[position] ?? GREY;
}

/** For things that are always named beside their colour. */
export function cycledColour(position) {
  return COLOURS[position % COLOURS.length];
}

/** Black or white, whichever reads better on a colour. */
export function inkOn(background) {
  return d3.lab(background).l > 54 ? "#111" : "#fff";
}
