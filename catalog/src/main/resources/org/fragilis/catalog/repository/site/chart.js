// Draws a typology's curves as SVG.
"use strict";

/** Okabe and Ito's palette, as in the plots of the command line. */
const COLOURS = ["#0072b2", "#009e73", "#e69f00", "#d55e00", "#cc79a7", "#000000", "#56b4e9"];

function colour(state) {
  return state < 0 ? "#c8c8c8" : COLOURS[state % COLOURS.length];
}

function shape(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function significant(value, digits) {
  return String(Number(value.toPrecision(digits)));
}

function axisLabel({ measure, unit }) {
  return unit ? `${measure} (${unit})` : measure;
}

/** The axis of a typology: a round end, the step of its ticks, and the levels to draw at, with every kink. */
function intensityAxis(typology) {
  // The long tail of a wide curve would squeeze the light states against the start.
  const reach = Math.min(intensityAt(typology, 0.95), 2 * intensityAt(typology, 0.5));
  const power = 10 ** Math.floor(Math.log10(reach / 7));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= reach / 7);
  const end = Number((Math.ceil(reach / step) * step).toPrecision(6));
  const kinks = [...typology.curves.flatMap((curve) => curve.levels ?? []), ...Object.values(typology.limits)];
  // Squaring crowds the levels near 0, where the light states rise.
  const grid = Array.from({ length: 201 }, (_, i) => Number((end * (i / 200) ** 2).toPrecision(6)));
  const jump = typology.limits.noDamage ? [typology.limits.noDamage * (1 + 1e-9)] : [];
  return { end, step, levels: [...new Set([...grid, ...kinks, ...jump])].filter((x) => x <= end).sort((a, b) => a - b) };
}

/** The chart at a width in pixels, with a cursor that moveTo places. */
function drawChart(typology, axis, width) {
  const { states, curves, limits, bounds } = typology;
  const [left, right] = [48, width - 16];
  let [keyX, keyY] = [left, 14];
  const text = (content, x, y, anchor, more = {}) => shape("text", { x, y, "text-anchor": anchor, fill: "#333", ...more }, content);
  const line = (x1, y1, x2, y2, stroke, more = {}) => shape("line", { x1, y1, x2, y2, stroke, ...more });
  const style = (k) => ({ "stroke-width": 2.2, "stroke-dasharray": k < COLOURS.length ? "none" : "8 4" });
  const key = states.map(({ name }, k) => {
    const needed = 40 + 7.5 * name.length;
    if (keyX > left && keyX + needed > width) [keyX, keyY] = [left, keyY + 18];
    const entry = [line(keyX, keyY - 4, keyX + 20, keyY - 4, colour(k), style(k)), text(name, keyX + 25, keyY, "start")];
    keyX += needed;
    return entry;
  });
  const top = keyY + 14;
  const bottom = top + Math.max(210, Math.min(380, Math.round(0.55 * width)));
  const height = bottom + 44;
  const atX = (x) => left + (right - left) * x / axis.end;
  const atY = (probability) => bottom - (bottom - top) * probability;
  const trace = (drawn) => {
    const rows = axis.levels.map((x) => exceedance(drawn, limits, x));
    return states.map((_, k) => axis.levels.map((x, i) => `${atX(x).toFixed(1)},${atY(rows[i][k]).toFixed(1)}`));
  };
  const [lower, upper] = bounds ? [trace(bounds.lower), trace(bounds.upper)] : [[], []];
  const ticks = Array.from({ length: Math.round(axis.end / axis.step) + 1 }, (_, i) => i * axis.step);
  const cursor = line(0, top, 0, bottom, "#222", { "stroke-dasharray": "4 3", visibility: "hidden" });
  const svg = shape("svg", { width, height, viewBox: `0 0 ${width} ${height}`, role: "img", "font-size": 13, "font-family": "Helvetica, Arial, sans-serif" },
    shape("title", {}, `Fragility curves of ${typology.id}`),
    shape("rect", { width, height, fill: "#fff" }),
    key,
    ticks.map((x) => [line(atX(x), top, atX(x), bottom, "#ddd"), text(significant(x, 6), atX(x), bottom + 17, "middle")]),
    [0, 0.2, 0.4, 0.6, 0.8, 1].map((p) => [line(left, atY(p), right, atY(p), "#ddd"), text(String(p), left - 6, atY(p) + 4, "end")]),
    text(axisLabel(typology), (left + right) / 2, bottom + 38, "middle"),
    text("Probability of reaching the state", -(top + bottom) / 2, 13, "middle", { transform: "rotate(-90)" }),
    lower.map((points, k) => shape("polygon", { points: [...upper[k], ...points.reverse()].join(" "), fill: colour(k), "fill-opacity": 0.18 })),
    trace(curves).map((points, k) => shape("polyline", { points: points.join(" "), fill: "none", stroke: colour(k), ...style(k) })),
    cursor);
  return {
    svg,
    moveTo: (x) => fill(cursor, { x1: atX(x), x2: atX(x), visibility: x <= axis.end ? "visible" : "hidden" }, []),
  };
}
