package dev.abapformats.engine.check.consistency;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.engine.check.consistency.CodeSymbol.Kind;
import dev.abapformats.engine.check.consistency.Inconsistency.Weight;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs all checks on one version of an object, and compares the outcome with that of other versions. */
public final class Consistency {
    private final AbapObject object;
    private final CodeSymbols code;
    private @Nullable NameUses names;

    public Consistency(AbapObject object) {
        this.object = object;
        this.code = new CodeSymbols(object);
    }

    /** The errors and warnings. */
    public List<Inconsistency> faults() {
        return upTo(Weight.WARNING);
    }

    /** What is wrong with this version, which was made of two others, and with neither of those. */
    public List<Inconsistency> faultsBeyond(Consistency one, Consistency other) {
        List<Inconsistency> faults = upTo(Weight.HINT);
        if (!faults.isEmpty()) {
            Map<List<Object>, Long> first = one.counts();
            Map<List<Object>, Long> second = other.counts();
            Map<List<Object>, Long> own = counts();
            Set<List<Object>> told = new HashSet<>();
            faults.removeIf(fault -> !told.add(fault.identity())
                    || own.getOrDefault(fault.identity(), 0L)
                            <= Math.max(
                                    first.getOrDefault(fault.identity(), 0L),
                                    second.getOrDefault(fault.identity(), 0L)));
        }
        if (!object.sources().isEmpty()) {
            faults.addAll(danglingBeyond(one, other));
        }
        return faults;
    }

    /**
     * What the base declares and this version still does, though one side deleted it. The other side has then moved it
     * to a place where the deletion did not find it.
     */
    public List<Inconsistency> revived(Consistency base, Consistency one, Consistency other) {
        Map<List<Object>, Long> first = one.members();
        Map<List<Object>, Long> second = other.members();
        Set<List<Object>> deleted = new HashSet<>();
        base.members().forEach((member, count) -> {
            long inFirst = first.getOrDefault(member, 0L);
            long inSecond = second.getOrDefault(member, 0L);
            if (Math.min(inFirst, inSecond) == 0 && Math.max(inFirst, inSecond) <= count) {
                deleted.add(member);
            }
        });
        return code.symbols().stream()
                .filter(symbol -> isMember(symbol) && deleted.remove(List.<Object>of(symbol.kind(), symbol.name())))
                .map(symbol -> new Inconsistency(
                        Weight.HINT,
                        Codes.INCONSISTENT,
                        symbol.spot(),
                        "One side deleted or renamed " + symbol.name() + ", and the other has it in a new place."))
                .toList();
    }

    private Map<List<Object>, Long> members() {
        return code.symbols().stream()
                .filter(Consistency::isMember)
                .map(symbol -> List.<Object>of(symbol.kind(), symbol.name()))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }

    private static boolean isMember(CodeSymbol symbol) {
        return symbol.scope().procedure().isEmpty() && symbol.kind() != Kind.METHOD_IMPLEMENTATION;
    }

    private List<Inconsistency> danglingBeyond(Consistency one, Consistency other) {
        Set<NameUses.Name> told = new HashSet<>();
        List<Inconsistency> dangling = new ArrayList<>();
        names().unresolved().forEach((use, spot) -> {
            if ((one.names().declares(use.name()) || other.names().declares(use.name()))
                    && !one.names().unresolved().containsKey(use)
                    && !other.names().unresolved().containsKey(use)
                    && told.add(use.name())) {
                dangling.add(new Inconsistency(
                        Weight.HINT,
                        Codes.INCONSISTENT,
                        spot,
                        "The code of one side uses " + use.name() + ", which the other deleted, renamed or moved."));
            }
        });
        return dangling;
    }

    private NameUses names() {
        if (names == null) {
            names = new NameUses(object, code);
        }
        return names;
    }

    private Map<List<Object>, Long> counts() {
        return upTo(Weight.HINT).stream()
                .map(Inconsistency::identity)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }

    private List<Inconsistency> upTo(Weight lightest) {
        List<Inconsistency> found = new ArrayList<>();
        DeclaredChecks.of(object.key().type()).run(object, lightest, found::add);
        ScreenCheck.run(object, found::add);
        CodeCheck check = new CodeCheck(code, found::add);
        check.declarations();
        if (lightest == Weight.HINT) {
            check.hints(object);
        }
        found.removeIf(fault -> fault.weight().compareTo(lightest) > 0);
        return found;
    }
}
