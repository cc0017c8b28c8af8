// Evaluates a typology as the engine does. Intensities are in the typology's own unit.
"use strict";

/** Φ(z) = 1/2 + φ(z)·(z + z³/3 + z⁵/(3·5) + ...), to about 1e-15. */
function normalCdf(z) {
  if (Math.abs(z) > 8) return z > 0 ? 1 : 0;
  let sum = 0;
  for (let term = z, n = 3; sum + term !== sum; term *= z * z / n, n += 2) sum += term;
  return Math.min(1, Math.max(0, 0.5 + sum * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI)));
}

const FAMILIES = {
  lognormal: ({ median, beta }, x) => normalCdf(Math.log(x / median) / beta),
  weibull: ({ alpha, beta }, x) => -Math.expm1(-alpha * x ** beta),
  tabulated: ({ levels, probabilities }, x) => {
    const next = levels.findIndex((level) => level >= x);
    if (next < 0) return probabilities[probabilities.length - 1];
    const [x0, p0] = next === 0 ? [0, 0] : [levels[next - 1], probabilities[next - 1]];
    return p0 + (probabilities[next] - p0) * (x - x0) / (levels[next] - x0);
  },
};

/** Each curve at x, within the limits and before crossing repair. */
function limited(curves, { noDamage = 0, minimum = 0, maximum = Infinity }, x) {
  const held = Math.min(maximum, Math.max(minimum, x));
  return curves.map((curve) => (x <= noDamage ? 0 : (curve.share ?? 1) * FAMILIES[curve.family](curve, held)));
}

/** The probability of reaching each state; where curves cross, each is raised to the next heavier one. */
function exceedance(curves, limits, x) {
  const reached = limited(curves, limits, x);
  for (let k = reached.length - 1; k > 0; k--) reached[k - 1] = Math.max(reached[k - 1], reached[k]);
  return reached;
}

/** The share in each state, starting with the undamaged. */
function shares(reached) {
  return [1, ...reached].map((probability, k) => probability - (reached[k] ?? 0));
}

/** The intensity at which every curve has reached a part of the most that it ever gives. */
function intensityAt({ curves, limits }, part) {
  const most = limited(curves, limits, Number.MAX_VALUE);
  let [low, high] = [-30, 30];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (limited(curves, limits, 10 ** middle).every((probability, k) => probability >= part * most[k])) high = middle;
    else low = middle;
  }
  return high < -29 ? 1 : 10 ** high;
}
