package dev.abapformats.commands.plugins;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.registry.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The built-in commands and those that bundles contribute. It asks anew each time, so it holds on to no bundle. */
public final class CommandTable {

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

    private final BundleContext context;
    private final List<Command> builtIns;

    /** A contributed command. The objection is empty if it holds its name. */
    record Contribution(String name, Command command, Origin origin, String objection) {
        /** A valid name is refused only if another command has it. */
        boolean isTaken() {
            return !objection.isEmpty() && NAME.matcher(name).matches();
        }
    }

    public CommandTable(BundleContext context, List<Command> builtIns) {
        this.context = context;
        this.builtIns = List.copyOf(builtIns);
    }

    /** The commands of this moment, the built-in ones first. */
    public Map<String, Command> byName() {
        Map<String, Command> commands = new LinkedHashMap<>();
        for (Command command : builtIns) {
            commands.put(command.name(), command);
        }
        for (Contribution contribution : contributions()) {
            if (contribution.objection().isEmpty()) {
                commands.put(contribution.name(), contribution.command());
            }
        }
        return commands;
    }

    List<Contribution> contributions() {
        Map<String, String> holders = new HashMap<>(Map.of("help", "abap-formats itself"));
        for (Command command : builtIns) {
            holders.put(command.name(), "abap-formats itself");
        }
        List<Contribution> contributions = new ArrayList<>();
        for (ServiceReference<Command> reference : oldestFirst()) {
            Bundle bundle = reference.getBundle();
            Command command = context.getService(reference);
            if (bundle != null && command != null) {
                contributions.add(examine(command, PluginJar.originOf(bundle), holders));
            }
        }
        return contributions;
    }

    private static Contribution examine(Command command, Origin origin, Map<String, String> holders) {
        String name;
        try {
            name = Objects.requireNonNullElse(command.name(), "");
        } catch (RuntimeException | LinkageError e) {
            return new Contribution("", command, origin, "Asking its command for a name failed: " + e);
        }
        if (!NAME.matcher(name).matches()) {
            String rule = "A name has lower-case letters, digits and hyphens, and starts with a letter.";
            return new Contribution(name, command, origin, "The command name \"" + name + "\" is not valid. " + rule);
        }
        String holder = holders.putIfAbsent(name, origin.toString());
        String objection = "The command \"" + name + "\" is held by " + holder + ", so " + origin + " cannot have it.";
        return new Contribution(name, command, origin, holder == null ? "" : objection);
    }

    private Collection<ServiceReference<Command>> oldestFirst() {
        Map<Long, ServiceReference<Command>> byAge = new TreeMap<>();
        try {
            for (ServiceReference<Command> reference : context.getServiceReferences(Command.class, null)) {
                byAge.put((Long) reference.getProperty(Constants.SERVICE_ID), reference);
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        return byAge.values();
    }
}
