package dev.abapformats.engine.registry;

import dev.abapformats.api.format.FormatPlugin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;

/** Puts in plain words why the formats and commands of a running bundle are not there. */
record Inactive(BundleContext context) {

    private static final Set<String> PLUGIN_SERVICES =
            Set.of(FormatPlugin.class.getName(), "dev.abapformats.api.command.Command");
    private static final String CAUSE = "Caused by: ";

    List<String> reasons(Bundle bundle) {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        ServiceComponentRuntime components = reference == null ? null : context.getService(reference);
        if (components == null) {
            return List.of();
        }
        try {
            List<String> reasons = new ArrayList<>();
            for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
                if (Arrays.stream(component.serviceInterfaces).anyMatch(PLUGIN_SERVICES::contains)) {
                    for (ComponentConfigurationDTO state : components.getComponentConfigurationDTOs(component)) {
                        reasons.addAll(reasons(component, state));
                    }
                }
            }
            return List.copyOf(reasons);
        } finally {
            context.ungetService(reference);
        }
    }

    private static List<String> reasons(ComponentDescriptionDTO component, ComponentConfigurationDTO state) {
        if (state.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
            return List.of("Its component " + component.name + " failed to activate: " + rootCause(state.failure));
        }
        List<String> reasons = new ArrayList<>();
        for (UnsatisfiedReferenceDTO unsatisfied : state.unsatisfiedReferences) {
            for (ReferenceDTO declared : component.references) {
                if (declared.name.equals(unsatisfied.name)) {
                    reasons.add("Its component " + component.name + " waits for the service " + declared.interfaceName
                            + ".");
                }
            }
        }
        return List.copyOf(reasons);
    }

    /** Declarative Services gives a failure only as the text of a stack trace. */
    private static String rootCause(String trace) {
        int cause = trace.lastIndexOf(CAUSE);
        return trace.substring(cause < 0 ? 0 : cause + CAUSE.length())
                .lines()
                .findFirst()
                .orElse("");
    }
}
