// Finds what a reader would see as broken, for the browser tests.
window.findFlaws = () => {
  const flaws = [];
  const page = document.documentElement;
  if (page.scrollWidth > page.clientWidth) {
    flaws.push(`The page is ${page.scrollWidth} px wide in a window of ${page.clientWidth}`);
  }
  const broken = document
    .querySelector("main")
    .outerHTML.match(/.{0,60}(NaN|undefined|Infinity|\[object|>null<).{0,20}/);
  if (broken) {
    flaws.push(broken[0]);
  }
  for (const chart of document.querySelectorAll("figure svg")) {
    const edge = chart.getBoundingClientRect();
    const labels = [...chart.querySelectorAll("text:not([transform])")]
      .map((label) => ({ words: label.textContent, box: label.getBoundingClientRect() }))
      .filter(({ words }) => words !== "");
    labels.forEach(({ words, box }, i) => {
      if (box.left < edge.left - 1 || box.right > edge.right + 1 || box.top < edge.top - 2) {
        flaws.push(`"${words}" is cut off in ${chart.ariaLabel}`);
      }
      for (const other of labels.slice(0, i)) {
        const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
        const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
        // A label's box is a little taller than its letters.
        if (across > 1 && down > 0.3 * Math.max(box.height, other.box.height)) {
          flaws.push(`"${words}" overlaps "${other.words}" in ${chart.ariaLabel}`);
        }
      }
    });
  }
  return flaws;
};
