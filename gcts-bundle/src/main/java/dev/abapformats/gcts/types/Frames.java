package dev.abapformats.gcts.types;

import dev.abapformats.toolkit.dictionary.SapTables;

/** The includes that a system generates around a class or interface. Their wording is part of the format. */
final class Frames {
    private Frames() {}

    static String classPool(String name, String messageClass, boolean hasTests) {
        String include = SapTables.include(name, "");
        return "class-pool " + (messageClass.isEmpty() ? "" : "MESSAGE-ID " + messageClass) + ".\n"
                + """
*"* class pool for class {name}

*"* local type definitions
include {include}ccdef.

*"* class {name} definition
*"* public declarations
  include {include}cu.
*"* protected declarations
  include {include}co.
*"* private declarations
  include {include}ci.
endclass. "{name} definition

*"* macro definitions
include {include}ccmac.
*"* local class implementation
include {include}ccimp.

{tests}class {name} implementation.
*"* method's implementations
  include methods.
endclass. "{name} implementation

""".replace("{tests}", hasTests ? "*\"* test class\ninclude {include}ccau.\n\n" : "")
                        .replace("{include}", include)
                        .replace("{name}", name);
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
