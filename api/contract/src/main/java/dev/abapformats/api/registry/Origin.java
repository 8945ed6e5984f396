package dev.abapformats.api.registry;

/**
 * The bundle that a plug-in came from. Texts that do not apply are empty.
 *
 * @param bundle the symbolic name
 * @param version the bundle's version
 * @param location where it was installed from, usually a URL
 */
public record Origin(String bundle, String version, String location) {

    /** No bundle: a call of {@link FormatRegistry#registerFormatPlugin}. */
    public static final Origin DIRECT = new Origin("", "", "");

    /** The origin as a message names it. */
    @Override
    public String toString() {
        if (bundle.isEmpty()) {
            return location.isEmpty() ? "a direct registration" : location;
        }
        return "bundle " + bundle + " " + version;
    }
}
