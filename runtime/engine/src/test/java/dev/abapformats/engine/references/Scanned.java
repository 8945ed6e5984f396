package dev.abapformats.engine.references;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.Role;
import java.util.Locale;
import java.util.stream.Collectors;

/** An object's references as one line: {@code type:ZFOO} for a use, with any other role behind it. */
final class Scanned {
    private Scanned() {}

    static String of(String type, String source) {
        return of(AbapObject.of(new ObjectKey(type, "ZOWN")).withSource(AbapObject.MAIN, source));
    }

    /** Also checks that each name stands at its place. */
    static String of(AbapObject object) {
        return References.of(object).all().stream()
                .map(reference -> spelled(reference, object))
                .collect(Collectors.joining(" "));
    }

    private static String spelled(Reference reference, AbapObject object) {
        String name = reference.symbol().name();
        assertThat(reference.place().textIn(object).substring(reference.place().offset()))
                .startsWithIgnoringCase(name);
        return reference.symbol().kind() + ":" + name
                + (reference.role() == Role.USES
                        ? ""
                        : ":" + reference.role().name().toLowerCase(Locale.ROOT));
    }
}
