package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A package of a system to push to, and how. Immutable; each method that sets something returns a copy. */
public final class PushTarget {
    private final Source system;
    private final String transport;
    private final @Nullable Source base;
    private final @Nullable Path backup;
    private final Set<Switch> switches;
    private final Set<String> accepted;
    private final Renaming renaming;

    private enum Switch {
        DELETE,
        FORCE,
        REPLACE_INACTIVE,
        DEPENDENCIES,
        DRY_RUN,
        STRICT
    }

    private PushTarget(
            Source system,
            String transport,
            @Nullable Source base,
            @Nullable Path backup,
            Set<Switch> switches,
            Set<String> accepted,
            Renaming renaming) {
        this.renaming = renaming;
        this.system = system;
        this.transport = transport;
        this.base = base;
        this.backup = backup;
        this.switches = switches;
        this.accepted = accepted;
    }

    /** A package, given as a source with an {@linkplain Source#address() address} and perhaps a password. */
    public static PushTarget of(Source system) {
        return new PushTarget(
                Objects.requireNonNull(system, "system"), "", null, null, Set.of(), Set.of(), Renaming.NONE);
    }

    /** A copy whose changes are recorded on a transport request. */
    public PushTarget withTransport(String request) {
        return new PushTarget(system, request, base, backup, switches, accepted, renaming);
    }

    /** A copy that knows what was pushed last, so that changes made in the system since are merged. */
    public PushTarget withBase(Source pushedLast) {
        return new PushTarget(
                system, transport, Objects.requireNonNull(pushedLast, "base"), backup, switches, accepted, renaming);
    }

    /** A copy that first saves what it will overwrite or delete, as a repository in a new or empty folder. */
    public PushTarget withBackup(Path folder) {
        return new PushTarget(
                system, transport, base, Objects.requireNonNull(folder, "folder"), switches, accepted, renaming);
    }

    /** A copy that deletes what the source no longer has. */
    public PushTarget delete() {
        return with(Switch.DELETE);
    }

    /** A copy that deletes even if the source seems to be only a part of the application. */
    public PushTarget force() {
        return with(Switch.FORCE);
    }

    /** A copy that overwrites the pushing user's own inactive versions. */
    public PushTarget replaceInactive() {
        return with(Switch.REPLACE_INACTIVE);
    }

    /** A copy that also pushes what the source's selection needs from the rest of the source. */
    public PushTarget withDependencies() {
        return with(Switch.DEPENDENCIES);
    }

    /** A copy that only plans, with the content of added and removed objects. It needs no transport request. */
    public PushTarget dryRun() {
        return with(Switch.DRY_RUN);
    }

    /** A copy that only plans if anything would be lost or refused. */
    public PushTarget strict() {
        return with(Switch.STRICT);
    }

    /** A copy that takes some kinds of loss, as {@link Target#accepting} does. A table's loss of data is {@code data-loss}. */
    public PushTarget accepting(Collection<String> causes) {
        Set<String> all = new HashSet<>(accepted);
        all.addAll(causes);
        return new PushTarget(system, transport, base, backup, switches, Set.copyOf(all), renaming);
    }

    /** See {@link #strict}. */
    public boolean isStrict() {
        return switches.contains(Switch.STRICT);
    }

    /** See {@link #accepting}. */
    public Set<String> accepted() {
        return accepted;
    }

    /** Whether a finding keeps a plan from being applied: the push is strict, and this is an error or a loss that it does not accept. */
    public boolean refuses(Diagnostic finding) {
        boolean isLoss = finding.isLoss() || finding.isDoubt() || finding.code().equals(Codes.DATA_LOSS);
        return isStrict()
                && (finding.severity() == Severity.ERROR
                        || (isLoss && !accepted.contains(finding.cause().id())));
    }

    /** The address, with its password. */
    public Source system() {
        return system;
    }

    /** The transport request, or empty. */
    public String transport() {
        return transport;
    }

    /** What was pushed last, if that is known. */
    public Optional<Source> base() {
        return Optional.ofNullable(base);
    }

    /** The folder for the backup, if one is wanted. */
    public Optional<Path> backup() {
        return Optional.ofNullable(backup);
    }

    /** See {@link #delete}. */
    public boolean isDelete() {
        return switches.contains(Switch.DELETE);
    }

    /** See {@link #force}. */
    public boolean isForce() {
        return switches.contains(Switch.FORCE);
    }

    /** See {@link #replaceInactive}. */
    public boolean isReplaceInactive() {
        return switches.contains(Switch.REPLACE_INACTIVE);
    }

    /** See {@link #withDependencies}. */
    public boolean isWithDependencies() {
        return switches.contains(Switch.DEPENDENCIES);
    }

    /** See {@link #dryRun}. */
    public boolean isDryRun() {
        return switches.contains(Switch.DRY_RUN);
    }

    /** The address. */
    @Override
    public String toString() {
        return system.toString();
    }

    /** A copy that takes the objects of the source, and those of the base, under other names. */
    public PushTarget withRenaming(Renaming names) {
        return new PushTarget(
                system, transport, base, backup, switches, accepted, Objects.requireNonNull(names, "names"));
    }

    /** See {@link #withRenaming}. */
    public Renaming renaming() {
        return renaming;
    }

    private PushTarget with(Switch added) {
        Set<Switch> all = EnumSet.of(added);
        all.addAll(switches);
        return new PushTarget(system, transport, base, backup, all, accepted, renaming);
    }
}
