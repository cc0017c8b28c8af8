/** Damage and loss of many assets: under given shaking ({@code Scenario}), or per year ({@code PortfolioRisk}). */
@NullMarked
package org.fragilis.engine.portfolio;

import org.jspecify.annotations.NullMarked;
