package dev.abapformats.engine.registry;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.registry.FormatListener;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.registry.Origin;
import dev.abapformats.api.registry.Refusal;
import dev.abapformats.api.registry.RegisteredFormat;
import dev.abapformats.api.registry.Registration;
import dev.abapformats.api.registry.RegistryStatus;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The registry's rules. It holds no lock while it calls a plug-in or a listener. */
public final class DefaultFormatRegistry implements FormatRegistry {

    private static final Pattern ID = Pattern.compile("(?:@[a-z0-9._-]+/)?[a-z][a-z0-9._-]*");
    private static final int SHORTEST_ID = 3;
    private static final int LONGEST_ID = 50;

    private final Host host;
    private final Announcer announcer = new Announcer();
    private final Object lock = new Object();

    /** Every open registration, oldest first. */
    private final List<Claim> claims = new ArrayList<>();

    private final Map<String, RegisteredFormat> holders = new TreeMap<>();

    /** An empty registry for plug-ins on the class path. */
    public DefaultFormatRegistry() {
        this(new ClassPathHost());
    }

    DefaultFormatRegistry(Host host) {
        this.host = host;
    }

    @Override
    public Registration registerFormatPlugin(FormatPlugin plugin) {
        Claim claim = examine(plugin, Origin.DIRECT);
        if (!claim.fault.isEmpty()) {
            throw new IllegalArgumentException(refused(claim, claim.fault));
        }
        synchronized (lock) {
            Optional<String> conflict = objection(claim);
            if (conflict.isPresent()) {
                throw new IllegalStateException(refused(claim, conflict.get()));
            }
            add(claim);
        }
        announcer.deliver();
        return claim;
    }

    /**
     * A registry with the formats that {@link ServiceLoader} finds, under the rules for services: the first with an id
     * holds it, and one that breaks a rule or cannot be loaded is listed as refused.
     */
    public static DefaultFormatRegistry discover(ClassLoader loader) {
        ClassPathHost host = new ClassPathHost();
        DefaultFormatRegistry registry = new DefaultFormatRegistry(host);
        for (FormatPlugin plugin : host.load(loader)) {
            registry.offer(plugin, new Origin("", "", plugin.getClass().getName()));
        }
        return registry;
    }

    /** Registers a plug-in as a service is: one that breaks a rule is listed as refused, and nothing is thrown. */
    public Registration offer(FormatPlugin plugin, Origin origin) {
        Claim claim = examine(plugin, origin);
        Optional<String> objection;
        synchronized (lock) {
            objection = objection(claim);
            add(claim);
        }
        objection.ifPresent(reason -> RegistryLog.get().log(Level.INFO, refused(claim, reason)));
        announcer.deliver();
        return claim;
    }

    @Override
    public Optional<FormatPlugin> getFormatPlugin(String id) {
        synchronized (lock) {
            RegisteredFormat holder = holders.get(id);
            return holder == null ? Optional.empty() : Optional.of(holder.plugin());
        }
    }

    @Override
    public FormatPlugin requireFormatPlugin(String id) {
        synchronized (lock) {
            RegisteredFormat holder = holders.get(id);
            if (holder != null) {
                return holder.plugin();
            }
            String available = holders.isEmpty() ? "none" : String.join(", ", holders.keySet());
            throw new FormatException(Diagnostic.error(
                    Codes.UNKNOWN_FORMAT,
                    "Format plugin \"" + id + "\" is not registered. Available formats: " + available + "."
                            + Spelling.hint(id, holders.keySet())));
        }
    }

    @Override
    public List<FormatPlugin> listFormatPlugins() {
        List<FormatPlugin> plugins = new ArrayList<>();
        synchronized (lock) {
            for (RegisteredFormat holder : holders.values()) {
                plugins.add(holder.plugin());
            }
        }
        return List.copyOf(plugins);
    }

    @Override
    public RegistryStatus status() {
        List<Refusal> refused = new ArrayList<>(host.failures());
        synchronized (lock) {
            for (Claim claim : claims) {
                objection(claim)
                        .ifPresent(reason ->
                                refused.add(new Refusal(claim.origin, claim.id, reason, claim.fault.isEmpty())));
            }
            return new RegistryStatus(List.copyOf(holders.values()), refused);
        }
    }

    @Override
    public Registration addListener(FormatListener listener) {
        return announcer.add(listener);
    }

    private Claim examine(FormatPlugin plugin, Origin origin) {
        Objects.requireNonNull(plugin, "plugin");
        String id;
        try {
            id = Objects.requireNonNullElse(plugin.id(), "");
        } catch (RuntimeException | LinkageError e) {
            return new Claim(plugin, origin, "", "Asking for its id failed: " + e);
        }
        if (id.length() < SHORTEST_ID
                || id.length() > LONGEST_ID
                || !ID.matcher(id).matches()) {
            return new Claim(
                    plugin,
                    origin,
                    id,
                    "The id \"" + id
                            + "\" is not valid. An id has 3 to 50 characters: an optional @scope/, a lower-case"
                            + " letter, then lower-case letters, digits, dots, hyphens or underscores.");
        }
        Compatibility api = host.compatibilityOf(plugin);
        if (api.isOlder()) {
            RegistryLog.get().log(Level.INFO, "Format plugin \"" + id + "\" is loaded. " + api.describe());
        }
        return new Claim(plugin, origin, id, api.isAcceptable() ? "" : api.describe());
    }

    private Optional<String> objection(Claim claim) {
        if (!claim.fault.isEmpty()) {
            return Optional.of(claim.fault);
        }
        RegisteredFormat holder = holders.get(claim.id);
        if (holder == null || claim.isFor(holder)) {
            return Optional.empty();
        }
        String held = holder.origin().toString();
        // Two copies of one bundle differ only in where they are.
        if (held.equals(claim.origin.toString()) && !holder.origin().equals(claim.origin)) {
            held += " at " + holder.origin().location();
        }
        return Optional.of(
                "The id \"" + claim.id + "\" is held by " + held + ", so " + claim.origin + " cannot have it.");
    }

    private void add(Claim claim) {
        claims.add(claim);
        if (claim.fault.isEmpty() && !holders.containsKey(claim.id)) {
            seat(claim);
        }
    }

    private void seat(Claim claim) {
        RegisteredFormat format = claim.asFormat();
        holders.put(claim.id, format);
        announcer.arrived(format);
    }

    private void remove(Claim claim) {
        RegisteredFormat holder = holders.get(claim.id);
        if (!claims.remove(claim) || holder == null || !claim.isFor(holder)) {
            return;
        }
        List<Claim> rivals = claims.stream()
                .filter(other -> other.fault.isEmpty() && other.id.equals(claim.id))
                .toList();
        for (Claim other : rivals) {
            if (other.isFor(holder)) {
                holders.put(other.id, other.asFormat());
                return;
            }
        }
        holders.remove(claim.id);
        announcer.departed(holder);
        if (!rivals.isEmpty()) {
            seat(rivals.get(0));
        }
    }

    private static String refused(Claim claim, String reason) {
        return "Format plugin " + claim.plugin.getClass().getName() + " is refused. " + reason;
    }

    /** One registration. A fault is a reason that no departure can cure; it is empty if there is none. */
    private final class Claim implements Registration {
        private final FormatPlugin plugin;
        private final Origin origin;
        private final String id;
        private final String fault;

        Claim(FormatPlugin plugin, Origin origin, String id, String fault) {
            this.plugin = plugin;
            this.origin = origin;
            this.id = id;
            this.fault = fault;
        }

        @SuppressWarnings("ReferenceEquality") // The rules speak of instances, and a plug-in may be a record.
        boolean isFor(RegisteredFormat holder) {
            return holder.plugin() == plugin;
        }

        RegisteredFormat asFormat() {
            return new RegisteredFormat(id, plugin, origin);
        }

        @Override
        public void close() {
            synchronized (lock) {
                remove(this);
            }
            announcer.deliver();
        }
    }
}
