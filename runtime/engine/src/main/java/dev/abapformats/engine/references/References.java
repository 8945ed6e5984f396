package dev.abapformats.engine.references;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.references.scan.AbapReferences;
import dev.abapformats.engine.references.scan.CdsReferences;
import dev.abapformats.engine.references.scan.DeclaredReferences;
import dev.abapformats.engine.references.scan.LocalNames;
import dev.abapformats.engine.references.scan.TransformationReferences;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.toolkit.abap.Syntax;
import java.util.ArrayList;
import java.util.List;

/**
 * Every global name in one object, its own included. The object is looked at alone: a name that another include of its
 * program or a superclass declares is still here, and {@link ReferenceIndex#isHidden} tells.
 *
 * @param all those in its properties, then those in its sources
 * @param localNames what its ABAP code declares for other includes and for subclasses
 */
public record References(List<Reference> all, LocalNames.Packed localNames) {

    /** Scans an object. One of a type without a mapping has none. */
    public static References of(AbapObject object) {
        List<Reference> all = new ArrayList<>();
        LocalNames.Packed localNames = LocalNames.Packed.NONE;
        DeclaredReferences.scan(object, all::add);
        String type = object.key().type();
        switch (Syntax.ofType(type)) {
            case ABAP -> localNames = AbapReferences.scan(object, all::add).packed();
            case CDS ->
                object.sources().forEach((role, text) -> CdsReferences.scan(object.key(), role, text, all::add));
            case OTHER -> {
                if (type.equals("XSLT")) {
                    object.sources().forEach((role, text) -> TransformationReferences.scan(role, text, all::add));
                }
            }
        }
        return new References(List.copyOf(all), localNames);
    }
}
