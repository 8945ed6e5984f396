package dev.abapformats.abapgit.objects;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Statement;
import dev.abapformats.toolkit.vocabulary.Vocabulary;

/** What stands in for the XML of an object that has only sources. */
final class AssumedMetadata {
    private AssumedMetadata() {}

    /** A system needs a description, and gives new code fixed-point arithmetic. */
    static AbapObject addTo(AbapObject object, FormatContext context) {
        if (object.sources().isEmpty()) {
            return object;
        }
        context.report(Diagnostic.info(
                        Codes.ASSUMED,
                        "A source without metadata got its name as its description, and the usual attributes.")
                .because("metadata"));
        Struct properties =
                object.properties().with("header.description", object.key().name());
        return Vocabulary.canonical(object.withProperties(
                switch (object.key().type()) {
                    case "CLAS" -> properties.with("fixPointArithmetic", Flag.TRUE);
                    case "PROG" ->
                        properties
                                .with("generalInformation.fixPointArithmetic", Flag.TRUE)
                                .with("generalInformation.programType", programType(object));
                    default -> properties;
                }));
    }

    private static String programType(AbapObject program) {
        Statement first = new AbapScanner(program.sources().getOrDefault(AbapObject.MAIN, "")).next();
        return first == null || first.startsWith("REPORT")
                ? "executableProgram"
                : first.startsWith("PROGRAM") ? "modulePool" : "include";
    }
}
