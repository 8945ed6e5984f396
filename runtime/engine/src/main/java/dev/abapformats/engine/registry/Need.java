package dev.abapformats.engine.registry;

import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;

/**
 * What a bundle requires, taken from the filter in which the framework states it.
 *
 * @param namespace the kind of thing, such as {@code osgi.wiring.package}
 * @param filter the whole filter
 */
record Need(String namespace, String filter) {

    static Need of(Requirement requirement) {
        return new Need(
                requirement.getNamespace(),
                requirement.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, ""));
    }

    /** The name of the package, bundle or environment; empty if the filter has none. */
    String name() {
        return valueAfter("(" + namespace + "=");
    }

    /** The lowest version that will do. */
    ApiVersion floor() {
        String floor = valueAfter("version>=");
        // "Not at least 2" is how a filter states the ceiling; alone, it names no floor.
        if (!floor.isEmpty() && floor.equals(ceiling()) && filter.indexOf(">=") == filter.lastIndexOf(">=")) {
            return ApiVersion.NONE;
        }
        return ApiVersion.parse(floor.isEmpty() ? valueAfter("version=") : floor);
    }

    /** The versions that will do, in words and with a leading space; empty if any will. */
    String versions() {
        ApiVersion floor = floor();
        if (ceiling().isEmpty()) {
            return floor.isNone() ? "" : " " + floor + " or later";
        }
        return (floor.isNone() ? "" : " from " + floor + " to") + " below " + ApiVersion.parse(ceiling());
    }

    private String ceiling() {
        String ofPackage = valueAfter("(!(version>=");
        return ofPackage.isEmpty() ? valueAfter("(!(bundle-version>=") : ofPackage;
    }

    private String valueAfter(String prefix) {
        int at = filter.indexOf(prefix);
        return at < 0 ? "" : filter.substring(at + prefix.length(), filter.indexOf(')', at));
    }
}
