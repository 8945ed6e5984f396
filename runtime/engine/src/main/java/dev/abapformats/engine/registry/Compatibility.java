package dev.abapformats.engine.registry;

/** The API version that a plug-in was built against, and the one that the runtime has. */
record Compatibility(ApiVersion built, ApiVersion present) {

    /** For code that was put together with the runtime, so that there are no two versions to compare. */
    static final Compatibility GIVEN = new Compatibility(ApiVersion.NONE, ApiVersion.NONE);

    boolean isAcceptable() {
        return built.major() == present.major() && built.minor() <= present.minor();
    }

    boolean isOlder() {
        return isAcceptable() && built.minor() < present.minor();
    }

    String describe() {
        if (built.isNone()) {
            return "It names no API version, and this runtime has API " + present + ". Import " + Host.API_PACKAGE
                    + " with a version range, as bnd does.";
        }
        String versions = "It was built against API " + built + ", and this runtime has API " + present + ".";
        if (isAcceptable()) {
            return versions;
        }
        return versions
                + (built.major() < present.major()
                        ? " Get a newer version of the plug-in."
                        : " Upgrade abap-formats, or get an older version of the plug-in.");
    }
}
