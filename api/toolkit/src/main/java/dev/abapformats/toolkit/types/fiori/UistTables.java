package dev.abapformats.toolkit.types.fiori;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Table;
import java.math.BigDecimal;
import java.util.function.Supplier;

/** The table fills up a space template's sort priority with zeros, of which its JSON has only the first. */
public final class UistTables implements Supplier<Mapping> {
    private static final String PRIORITY = "generalInformation.sortPriority";

    @Override
    public Mapping get() {
        return Mapping.of(Table.of("/UI2/STHEAD", "").sparse().onRead((reading, row, space) -> {
            if (space.build().get(PRIORITY).orElse(null) instanceof Decimal priority) {
                BigDecimal number = priority.value().stripTrailingZeros();
                space.set(PRIORITY, new Decimal(number.setScale(Math.max(number.scale(), 1))));
            }
        }));
    }
}
