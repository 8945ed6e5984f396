package dev.abapformats.toolkit.abap;

import java.util.Set;

/** The language that a source is written in. */
public enum Syntax {
    /** ABAP, or a screen's flow logic. */
    ABAP,
    /** CDS, or a language of its family, such as that of behavior definitions. */
    CDS,
    /** Anything else, such as XML or documentation. */
    OTHER;

    private static final Set<String> ABAP_TYPES = Set.of("CLAS", "ENHO", "FUGR", "INTF", "PROG", "TYPE");
    private static final Set<String> CDS_TYPES = Set.of(
            "BDEF", "DCLS", "DDLA", "DDLS", "DDLX", "DRAS", "DRTY", "DRUL", "DSFD", "DTDC", "DTEB", "DTIX", "DTSC",
            "SRVD");

    /** The language of the sources of an object type. */
    public static Syntax ofType(String type) {
        return ABAP_TYPES.contains(type) ? ABAP : CDS_TYPES.contains(type) ? CDS : OTHER;
    }

    /** The language that a file's name speaks for. */
    public static Syntax ofFile(String name) {
        return name.endsWith(".abap") ? ABAP : name.endsWith(".acds") ? CDS : OTHER;
    }
}
