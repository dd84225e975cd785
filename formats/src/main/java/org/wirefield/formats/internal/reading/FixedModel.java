package org.wirefield.formats.internal.reading;

import java.util.Map;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.ModelException;

/** A model in a format that has no parameters. */
public interface FixedModel extends ParsedModel {
    /** The refusal of any setting. */
    ModelException noParameters();

    @Override
    default Map<String, Double> parameters(Map<String, String> settings) {
        if (!settings.isEmpty()) {
            throw noParameters();
        }
        return Map.of();
    }

    @Override
    default Dimension dimension(String parameter, Map<String, String> settings) {
        return Dimension.NUMBER;
    }

    @Override
    default String spell(String parameter, double value) {
        return Decimal.exact(value);
    }
}
