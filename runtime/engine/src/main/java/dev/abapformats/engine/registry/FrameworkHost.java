package dev.abapformats.engine.registry;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.registry.Origin;
import dev.abapformats.api.registry.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.resource.Capability;

/** Asks the OSGi framework how plug-ins are wired, and why some are not. */
final class FrameworkHost implements Host {

    private static final Set<String> PLUGIN_PACKAGES = Set.of(API_PACKAGE, "dev.abapformats.api.command");

    private final BundleContext context;
    private final Bundle contract = FrameworkUtil.getBundle(FormatPlugin.class);
    private final ApiVersion present = exportedVersion(contract);

    FrameworkHost(BundleContext context) {
        this.context = context;
    }

    static Origin originOf(Bundle bundle) {
        return new Origin(
                Objects.requireNonNullElse(bundle.getSymbolicName(), ""),
                bundle.getVersion().toString(),
                bundle.getLocation());
    }

    @Override
    public Compatibility compatibilityOf(FormatPlugin plugin) {
        Bundle bundle = FrameworkUtil.getBundle(plugin.getClass());
        BundleWiring wiring = bundle == null ? null : bundle.adapt(BundleWiring.class);
        if (wiring == null) {
            return Compatibility.GIVEN;
        }
        for (BundleWire wire : wiring.getRequiredWires(null)) {
            Need need = Need.of(wire.getRequirement());
            if (API_PACKAGE.equals(wire.getCapability().getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))
                    || isOnContractBundle(need)) {
                return new Compatibility(need.floor(), present);
            }
        }
        return new Compatibility(ApiVersion.NONE, present);
    }

    @Override
    public List<Refusal> failures() {
        List<Refusal> failures = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            BundleRevision revision = bundle.adapt(BundleRevision.class);
            if (revision == null || !isPlugin(revision)) {
                continue;
            }
            List<String> reasons = bundle.getState() == Bundle.INSTALLED
                    ? new Unresolved(context, present).reasons(revision)
                    : new Inactive(context).reasons(bundle);
            if (!reasons.isEmpty()) {
                failures.add(new Refusal(originOf(bundle), "", String.join(" ", reasons)));
            }
        }
        return failures;
    }

    private boolean isPlugin(BundleRevision revision) {
        for (BundleRequirement requirement : revision.getDeclaredRequirements(null)) {
            Need need = Need.of(requirement);
            if (PLUGIN_PACKAGES.contains(need.name()) || isOnContractBundle(need)) {
                return true;
            }
        }
        return false;
    }

    private boolean isOnContractBundle(Need need) {
        return need.namespace().equals(BundleNamespace.BUNDLE_NAMESPACE)
                && need.name().equals(contract.getSymbolicName());
    }

    private static ApiVersion exportedVersion(Bundle contract) {
        for (Capability export :
                contract.adapt(BundleRevision.class).getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
            if (API_PACKAGE.equals(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))) {
                return ApiVersion.parse(
                        String.valueOf(export.getAttributes().get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE)));
            }
        }
        throw new IllegalStateException(contract + " does not export " + API_PACKAGE);
    }
}
