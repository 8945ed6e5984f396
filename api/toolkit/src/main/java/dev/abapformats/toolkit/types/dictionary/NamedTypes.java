package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.regex.Pattern;

/** Works out what kind of type a name stands for, where the source format does not say. */
final class NamedTypes {
    private static final Pattern INTERFACE = Pattern.compile("(/\\w+/)?[YZ]?(\\w{1,8}_)?IF_.*");
    private static final Pattern CLASS = Pattern.compile("(/\\w+/)?[YZ]?(\\w{1,8}_)?C[LX]_.*");

    private NamedTypes() {}

    /** E for a data element, S a structure, L a table type; empty if the repository has none of that name. */
    static String kind(Writing writing, String name) {
        if (writing.find("DTEL", name).isPresent()) {
            return "E";
        }
        return writing.find("TABL", name).isPresent()
                        || writing.find("VIEW", name).isPresent()
                ? "S"
                : writing.find("TTYP", name).isPresent() ? "L" : "";
    }

    /** The letter for what a reference points to. One that only the name suggests is reported. */
    static String referenceKind(Writing writing, String name) {
        String known = switch (name) {
            case "" -> "B";
            case "ANY", "DATA", "OBJECT" -> name.substring(0, 1);
            default ->
                writing.find("INTF", name).isPresent()
                        ? "I"
                        : writing.find("CLAS", name).isPresent() ? "C" : kind(writing, name);
        };
        if (!known.isEmpty()) {
            return known;
        }
        String guess =
                INTERFACE.matcher(name).matches() ? "I" : CLASS.matcher(name).matches() ? "C" : "E";
        assume(writing, name, guess.equals("I") ? "an interface" : guess.equals("C") ? "a class" : "a data element");
        return guess;
    }

    static void assume(Writing writing, String name, String kind) {
        writing.context()
                .report(Diagnostic.info(Codes.ASSUMED, "A type outside the repository was taken to be " + kind + ".")
                        .because("kind-of-type")
                        .at(name));
    }
}
