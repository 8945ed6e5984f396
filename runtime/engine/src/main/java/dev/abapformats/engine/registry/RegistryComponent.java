package dev.abapformats.engine.registry;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.registry.Registration;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * Offers each {@link FormatPlugin} service to a registry, and publishes that. It publishes by hand, once the registry
 * is filled, so that a format may itself refer to the registry without forming a cycle.
 */
@Component(
        service = {},
        immediate = true)
@Capability(
        namespace = "osgi.service",
        attribute = "objectClass:List<String>=\"dev.abapformats.api.registry.FormatRegistry\"",
        uses = FormatRegistry.class)
public final class RegistryComponent {

    private final DefaultFormatRegistry registry;
    private final Map<ServiceReference<FormatPlugin>, Registration> offers = new ConcurrentHashMap<>();

    /** The services found at activation, by age: they are bound by ranking, which must not count. */
    private final SortedMap<Long, Early> early = new TreeMap<>();

    private boolean active;
    private @Nullable ServiceRegistration<FormatRegistry> published;

    private record Early(FormatPlugin plugin, ServiceReference<FormatPlugin> reference) {}

    /** Called by Declarative Services. */
    @Activate
    public RegistryComponent(BundleContext context) {
        registry = new DefaultFormatRegistry(new FrameworkHost(context));
    }

    @Activate
    void publish(BundleContext context) {
        synchronized (early) {
            for (Early service : early.values()) {
                offer(service.plugin(), service.reference());
            }
            early.clear();
            active = true;
        }
        published = context.registerService(FormatRegistry.class, registry, null);
    }

    @Deactivate
    void withdraw() {
        if (published != null) {
            published.unregister();
        }
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addPlugin(FormatPlugin plugin, ServiceReference<FormatPlugin> reference) {
        synchronized (early) {
            if (!active) {
                early.put(age(reference), new Early(plugin, reference));
                return;
            }
        }
        offer(plugin, reference);
    }

    void removePlugin(ServiceReference<FormatPlugin> reference) {
        synchronized (early) {
            early.remove(age(reference));
        }
        Registration offer = offers.remove(reference);
        if (offer != null) {
            offer.close();
        }
    }

    private void offer(FormatPlugin plugin, ServiceReference<FormatPlugin> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return;
        }
        offers.put(reference, registry.offer(plugin, FrameworkHost.originOf(bundle)));
        if (reference.getBundle() == null) {
            // The service went on another thread while it was being offered.
            removePlugin(reference);
        }
    }

    private static Long age(ServiceReference<FormatPlugin> reference) {
        return (Long) reference.getProperty(Constants.SERVICE_ID);
    }
}
