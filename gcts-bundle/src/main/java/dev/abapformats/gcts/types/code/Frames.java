package dev.abapformats.gcts.types.code;

import dev.abapformats.toolkit.dictionary.SapTables;

/** The includes that a system generates around a class or interface. Their wording is part of the format. */
final class Frames {
    private Frames() {}

    /** @param isOld whether the class has one local include in place of three */
    static String classPool(String name, String messageClass, boolean isOld, boolean hasTests) {
        return "class-pool " + (messageClass.isEmpty() ? "" : "MESSAGE-ID " + messageClass) + ".\n"
                + "*\"* class pool for class " + name + "\n\n"
                + (isOld
                        ? include("local classes", "", name, "cl")
                        : include("local type definitions", "", name, "ccdef"))
                + "\n*\"* class " + name + " definition\n"
                + include("public declarations", "  ", name, "cu")
                + include("protected declarations", "  ", name, "co")
                + include("private declarations", "  ", name, "ci")
                + "endclass. \"" + name + " definition\n\n"
                + (isOld
                        ? ""
                        : include("macro definitions", "", name, "ccmac")
                                + include("local class implementation", "", name, "ccimp") + "\n")
                + (hasTests ? include("test class", "", name, "ccau") + "\n" : "")
                + "class " + name + " implementation.\n*\"* method's implementations\n  include methods.\n"
                + "endclass. \"" + name + " implementation\n\n";
    }

    private static String include(String comment, String indent, String name, String suffix) {
        return "*\"* " + comment + "\n" + indent + "include " + SapTables.include(name, suffix) + ".\n";
    }

    static String interfacePool(String name) {
        return "interface-pool.\n*\"* class pool for interface " + name + "\n\n  include "
                + SapTables.include(name, "iu") + ".";
    }

    static String dependencyInclude(String name) {
        return "*\"* dummy include to reduce generation dependencies between\n*\"* class " + name
                + " and it's users.\n*\"* touched if any type reference has been changed";
    }
}
