package dev.abapformats.affschema;

import java.util.Locale;

/** The kinds of change that two schemas can show, and whether files of one version can span them. */
enum ChangeKind {
    TEXT_CHANGED(true, "Titles and descriptions may change."),
    OPTIONAL_FIELD_ADDED(true, "Optional fields may be added."),
    VALUE_ADDED_WITH_DEFAULT(true, "An enum with a default may gain values."),
    CONSTRAINT_RELAXED(true, "Every file that was valid stays valid."),
    LENGTH_EXTENDED(true, "A length may grow only if every system can store the longer value. Check that."),
    VERSION_RAISED(true, "A new version may differ in any way."),
    SCHEMA_ADDED(true, "A new schema affects no existing file."),
    MANDATORY_FIELD_ADDED(false, "Mandatory fields must not be added."),
    MANDATORY_FIELD_REMOVED(false, "Mandatory fields must stay mandatory."),
    OPTIONAL_FIELD_REMOVED(false, "Optional fields must not be removed."),
    FIELD_RENAMED(false, "Fields must keep their names."),
    FIELD_MOVED(false, "Fields must keep their place in the structure."),
    TYPE_CHANGED(false, "Fields must keep their type."),
    DEFAULT_CHANGED(false, "An absent field must keep its meaning."),
    VALUE_REMOVED(false, "Values must not be removed."),
    VALUE_ADDED_WITHOUT_DEFAULT(false, "An enum without a default must not gain values."),
    LENGTH_SHORTENED(false, "Lengths must not shrink."),
    CONSTRAINT_TIGHTENED(false, "Values that were valid must stay valid."),
    VERSION_LOWERED(false, "The version must not go down."),
    SCHEMA_REMOVED(false, "The schema of an earlier version must be kept.");

    private final boolean compatible;
    private final String statement;

    ChangeKind(boolean compatible, String statement) {
        this.compatible = compatible;
        this.statement = statement;
    }

    boolean isCompatible() {
        return compatible;
    }

    String statement() {
        return statement;
    }

    String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
