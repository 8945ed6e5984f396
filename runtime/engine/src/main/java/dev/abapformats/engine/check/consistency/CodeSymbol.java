package dev.abapformats.engine.check.consistency;

import dev.abapformats.toolkit.abap.Statement;
import java.util.List;

/**
 * A name that ABAP code declares.
 *
 * @param structure the structure that a component belongs to; otherwise empty
 * @param isCertain whether a second one of its name beside it is a syntax error for sure
 */
record CodeSymbol(
        Scope scope,
        Kind kind,
        String structure,
        String name,
        Spot.InSource spot,
        Statement statement,
        boolean isCertain) {

    /** The class and the procedure that code stands in. Either is empty outside of one. */
    record Scope(String owner, String procedure) {
        static final Scope GLOBAL = new Scope("", "");

        boolean isClassBody() {
            return !owner.isEmpty() && procedure.isEmpty();
        }
    }

    enum Kind {
        DATA,
        TYPE,
        COMPONENT,
        PARAMETER,
        /** A method's declaration, or an event or alias. */
        MEMBER,
        /** The statement INTERFACES. */
        INTERFACE,
        CLASS_IMPLEMENTATION,
        METHOD_IMPLEMENTATION,
        FORM,
        MODULE
    }

    /** What two declarations may not share. All components of a class have one name space. */
    Object identity() {
        boolean isShared = scope.isClassBody() && (kind == Kind.DATA || kind == Kind.TYPE);
        return List.of(scope, isShared ? Kind.MEMBER : kind, structure, name);
    }
}
