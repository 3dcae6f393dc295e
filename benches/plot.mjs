// A log-log plot of time against agents, as SVG.

/** @typedef {{ name: string, seconds: number[] }} Series */

const COLOURS = ["#0066b0", "#ad4e06", "#007456", "#ab327b", "#545d70"];
const [LEFT, RIGHT, TOP, BOTTOM] = [70, 500, 20, 290];

/** The last series is the yardstick, and is dashed. @type {(sizes: number[], series: Series[]) => string} */
export function plot(sizes, series) {
  const logs = series.flatMap(({ seconds }) => seconds.map(Math.log10));
  const [low, high] = [Math.floor(Math.min(...logs)), Math.max(...logs) + 0.2];
  /** @type {(index: number) => number} */
  const x = (index) => LEFT + ((RIGHT - LEFT) * index) / (sizes.length - 1);
  /** @type {(seconds: number) => number} */
  const y = (seconds) => Math.round(BOTTOM - ((BOTTOM - TOP) * (Math.log10(seconds) - low)) / (high - low));

  const levels = Array.from({ length: Math.floor(high) - low + 1 }, (_, index) => 10 ** (low + index)).map(
    (seconds) =>
      `<path d="M${LEFT} ${y(seconds)}H${RIGHT}" stroke="#d9dde5"/>` +
      `<text x="${LEFT - 8}" y="${y(seconds) + 4}" text-anchor="end">${Number((seconds * 1000).toPrecision(1))} ms</text>`,
  );
  const labels = sizes.map(
    (size, index) =>
      `<text x="${x(index)}" y="${BOTTOM + 22}" text-anchor="middle">${size.toLocaleString("en")} agents</text>`,
  );
  const lines = series.map(({ name, seconds }, index) => {
    const stroke = `fill="none" stroke="${COLOURS[index]}" stroke-width="2"${index === series.length - 1 ? ' stroke-dasharray="6 4"' : ""}`;
    const keyY = TOP + 10 + 22 * index;
    return (
      `<path d="M${seconds.map((each, index) => `${x(index)} ${y(each)}`).join("L")}M${RIGHT + 20} ${keyY}h22" ${stroke}/>` +
      `<text x="${RIGHT + 48}" y="${keyY + 4}">${name}</text>`
    );
  });
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 650 325" font-family="sans-serif" font-size="13" fill="#1b2130">',
    "<title>Time to solve, by the number of agents</title>",
    '<rect width="650" height="325" fill="#fff"/>',
    ...levels,
    ...labels,
    ...lines,
    "</svg>\n",
  ].join("\n");
}
