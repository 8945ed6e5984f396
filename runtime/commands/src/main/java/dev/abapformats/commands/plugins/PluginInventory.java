package dev.abapformats.commands.plugins;

import dev.abapformats.api.registry.Origin;
import dev.abapformats.api.registry.Refusal;
import dev.abapformats.api.registry.RegisteredFormat;
import dev.abapformats.api.registry.RegistryStatus;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.Version;

/**
 * What the plug-ins provide at one moment, and which are refused.
 *
 * @param formats the formats in use
 * @param providers the origin of each format and contributed command
 * @param refused the plug-ins that are not in use
 */
record PluginInventory(List<FormatFacts> formats, Map<Feature, Origin> providers, List<Refusal> refused) {

    private static final String NOTHING = "It provides no format and no command. It must publish a FormatPlugin or"
            + " Command service, and import the API instead of containing it.";

    /** A format or a command; the kind is that word. */
    record Feature(String kind, String name) {
        @Override
        public String toString() {
            return kind + " " + name;
        }
    }

    static PluginInventory of(
            RegistryStatus registry, List<CommandTable.Contribution> commands, Collection<PluginJar> jars) {
        List<FormatFacts> formats = new ArrayList<>();
        Map<Feature, Origin> providers = new LinkedHashMap<>();
        List<Refusal> refused = new ArrayList<>(registry.refused());
        for (RegisteredFormat format : registry.formats()) {
            try {
                formats.add(FormatFacts.of(format));
                providers.put(new Feature("format", format.id()), format.origin());
            } catch (RuntimeException | LinkageError e) {
                refused.add(new Refusal(format.origin(), format.id(), "It failed to describe itself: " + e));
            }
        }
        for (CommandTable.Contribution command : commands) {
            if (command.objection().isEmpty()) {
                providers.put(new Feature("command", command.name()), command.origin());
            } else {
                refused.add(new Refusal(command.origin(), command.name(), command.objection(), command.isTaken()));
            }
        }
        for (PluginJar jar : jars) {
            Origin origin = jar.origin();
            // The registry's words are plainer than the framework's.
            if (refused.stream().anyMatch(refusal -> refusal.origin().equals(origin))) {
                continue;
            }
            if (!jar.fault().isEmpty()) {
                refused.add(new Refusal(origin, "", jar.fault()));
            } else if (jar.isRunning() && !jar.isLibrary() && !providers.containsValue(origin)) {
                refused.add(new Refusal(origin, "", NOTHING));
            }
        }
        refused.sort(Comparator.comparing(refusal -> refusal.origin().location()));
        return new PluginInventory(formats, providers, refused);
    }

    /** One line for each thing that has changed since an earlier moment. */
    List<String> changesSince(PluginInventory before, Set<Origin> reloaded) {
        List<String> lines = new ArrayList<>();
        before.providers.forEach((feature, origin) -> {
            if (!providers.containsKey(feature)) {
                lines.add("Removed " + feature + " (" + nameOf(origin) + ").");
            }
        });
        providers.forEach((feature, origin) -> {
            Origin old = before.providers.get(feature);
            String file = " (" + nameOf(origin) + ").";
            if (old == null) {
                lines.add("Added " + feature + " " + origin.version() + file);
            } else if (!old.bundle().equals(origin.bundle())) {
                lines.add("Replaced " + feature + " with that of " + origin + file);
            } else if (!old.version().equals(origin.version())) {
                lines.add(verb(old, origin) + feature + " from " + old.version() + " to " + origin.version() + file);
            } else if (!old.equals(origin) || reloaded.contains(origin)) {
                lines.add("Reloaded " + feature + " " + origin.version() + file);
            }
        });
        for (Refusal refusal : refused) {
            if (!before.refused.contains(refusal) || reloaded.contains(refusal.origin())) {
                lines.add(announce(refusal));
            }
        }
        return lines;
    }

    static String announce(Refusal refusal) {
        return "Refused " + nameOf(refusal.origin()) + ": " + refusal.reason();
    }

    private static String verb(Origin old, Origin now) {
        return Version.parseVersion(now.version()).compareTo(Version.parseVersion(old.version())) < 0
                ? "Downgraded "
                : "Upgraded ";
    }

    private static String nameOf(Origin origin) {
        return new File(PluginJar.fileOf(origin)).getName();
    }
}
