package dev.abapformats.engine.registry;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;

/** Puts in plain words why a bundle does not resolve. */
record Unresolved(BundleContext context, ApiVersion present) {

    /** One sentence for each requirement that nothing meets. A wrong API version is the only one, as it causes others. */
    List<String> reasons(BundleRevision revision) {
        Set<String> reasons = new LinkedHashSet<>();
        for (BundleRequirement requirement : revision.getDeclaredRequirements(null)) {
            if (!isMandatory(requirement) || !providers(requirement).isEmpty()) {
                continue;
            }
            Need need = Need.of(requirement);
            Compatibility api = new Compatibility(need.floor(), present);
            if (need.name().startsWith("dev.abapformats.api.") && !need.floor().isNone() && !api.isAcceptable()) {
                return List.of(api.describe());
            }
            reasons.add(describe(need));
        }
        return List.copyOf(reasons);
    }

    private String describe(Need need) {
        return switch (need.namespace()) {
            case PackageNamespace.PACKAGE_NAMESPACE ->
                "It needs the package " + need.name() + need.versions() + offers(need);
            case BundleNamespace.BUNDLE_NAMESPACE ->
                "It needs the bundle " + need.name() + need.versions() + offers(need);
            case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE ->
                "It needs Java " + need.floor().major() + ", and this is Java "
                        + Runtime.version().feature() + ".";
            default -> "It needs the capability " + need.namespace() + " " + need.filter() + ", which no bundle has.";
        };
    }

    private String offers(Need need) {
        Set<String> versions = new TreeSet<>();
        for (Bundle bundle : context.getBundles()) {
            BundleRevision revision = bundle.adapt(BundleRevision.class);
            if (revision == null) {
                continue;
            }
            for (BundleCapability capability : revision.getDeclaredCapabilities(need.namespace())) {
                Map<String, Object> attributes = capability.getAttributes();
                if (need.name().equals(attributes.get(need.namespace()))) {
                    versions.add(
                            String.valueOf(attributes.getOrDefault(Constants.VERSION_ATTRIBUTE, bundle.getVersion())));
                }
            }
        }
        return versions.isEmpty()
                ? ", which is not installed."
                : ", but what is installed is " + String.join(" and ", versions) + ".";
    }

    private Collection<BundleCapability> providers(BundleRequirement requirement) {
        return context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
                .adapt(FrameworkWiring.class)
                .findProviders(requirement);
    }

    private static boolean isMandatory(BundleRequirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return directives
                        .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
                        .equals(Namespace.RESOLUTION_MANDATORY)
                && directives
                        .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                        .equals(Namespace.EFFECTIVE_RESOLVE);
    }
}
