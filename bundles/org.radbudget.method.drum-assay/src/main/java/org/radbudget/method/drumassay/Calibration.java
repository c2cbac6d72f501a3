package org.radbudget.method.drumassay;

import java.util.List;
import org.radbudget.api.Field;
import org.radbudget.api.Quantity;

/**
 * What a calibration gives for the drum and the line.
 *
 * @param efficiency counts in the peak for each photon emitted in the drum
 * @param equation how the efficiency came about
 * @param expected the {@link Influences} that it does not cover
 */
record Calibration(Quantity efficiency, String equation, List<Field<Quantity>> expected) {}
