// What is wrong with the lettering of a page's drawings and plots, as the browser has laid it out.
// The argument is the least size of lettering that will do, in points.
(leastPoints) => {
  const faults = [];
  const box = (element) => element.getBoundingClientRect().toJSON();
  const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
  const within = (a, b) => a.left > b.left - 0.5 && a.right < b.right + 0.5 && a.top > b.top - 0.5 && a.bottom < b.bottom + 0.5;
  const root = document.documentElement;
  if (root.scrollWidth > innerWidth) {
    faults.push(`the page is ${root.scrollWidth} px wide`);
  }
  for (const svg of Array.from(document.querySelectorAll("svg")).filter((one) => box(one).width > 0)) {
    const fault = (words) => faults.push(`${svg.getAttribute("aria-label")}: ${words}`);
    const matrix = svg.getScreenCTM();
    const texts = Array.from(svg.querySelectorAll("text"), (text) => ({ text, words: text.textContent, at: box(text) }));
    texts.forEach(({ text, words, at }, i) => {
      const points = 0.75 * matrix.a * parseFloat(getComputedStyle(text).fontSize);
      if (points < leastPoints) fault(`"${words}" is ${points.toFixed(2)} pt`);
      if (!within(at, box(svg)) || /…|without room/.test(words)) fault(`"${words}" is cut off`);
      texts.slice(0, i).filter((other) => overlap(at, other.at)).forEach((other) => fault(`"${words}" overlaps "${other.words}"`));
    });
    for (const line of svg.querySelectorAll(".leader line")) {
      const length = line.getTotalLength();
      const [from, to] = [0, length].map((end) => line.getPointAtLength(end).matrixTransform(matrix));
      const along = Array.from({ length }, (_, i) => ({ x: from.x + (i / length) * (to.x - from.x), y: from.y + (i / length) * (to.y - from.y) }));
      texts
        .filter(({ at }) => along.some(({ x, y }) => x > at.left && x < at.right && y > at.top && y < at.bottom))
        .forEach(({ words }) => fault(`a leader strikes through "${words}"`));
    }
    // In a section's key each number stands before its profile, and must also stand on the drawing.
    const marked = Array.from(svg.querySelectorAll(".leader + g text"), (text) => text.textContent);
    texts
      .filter(({ words }, i) => / off\)$/.test(words) && !marked.includes(texts[i - 1].words))
      .forEach(({ words }) => fault(`${words} is not marked`));
  }
  return faults;
}
