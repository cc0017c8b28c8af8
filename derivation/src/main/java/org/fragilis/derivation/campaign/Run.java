package org.fragilis.derivation.campaign;

import org.fragilis.derivation.storey.Response;
import org.fragilis.engine.Quantity;

/**
 * One time history of a {@link Campaign}.
 *
 * @param model the model's position in the campaign's list, from 0
 * @param record the record's position, from 0
 * @param intensity the intensity of the record as it was run
 * @param scaleFactor what the record was multiplied by
 * @param response what came of it
 */
public record Run(int model, int record, Quantity intensity, double scaleFactor, Response response) {}
