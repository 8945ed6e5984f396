package dev.abapformats.engine.usage;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.usage.Named;
import dev.abapformats.api.usage.Reach;
import dev.abapformats.api.usage.Usage;
import dev.abapformats.api.usage.Use;
import dev.abapformats.engine.references.Link;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.repository.OpenRepository;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows the references from one object, or back to it. */
public final class UsageQuery {
    /** What transports call a function module, which is no object of its own. */
    private static final String FUNCTION = "FUNC";

    private final OpenRepository repository;
    private final ReferenceIndex index;
    private final Answers answers;

    public UsageQuery(OpenRepository repository, Monitor monitor) {
        this.repository = repository;
        this.index = ReferenceIndex.of(repository, ReferenceIndex.Detail.ALL, monitor);
        this.answers = new Answers(index, monitor);
    }

    /** What an object uses. */
    public Usage uses(ObjectKey asked, Reach reach) throws IOException {
        ObjectKey key = spelled(asked);
        if (repository.entriesOf(key).isEmpty()) {
            throw notFound(key, "is not in the repository.");
        }
        List<Use> uses = new ArrayList<>();
        Set<ObjectKey> reached = new HashSet<>(Set.of(key));
        List<ObjectKey> wave = List.of(key);
        for (int steps = 1; !wave.isEmpty() && (steps == 1 || reach == Reach.ALL); steps++) {
            index.read(wave);
            List<Link> links =
                    wave.stream().flatMap(user -> index.linksOf(user).stream()).toList();
            uses.addAll(answers.usesOf(links, steps));
            wave = next(links, link -> link.targets().stream(), reached);
        }
        List<ObjectKey> searched =
                reach == Reach.ALL ? reached.stream().sorted().toList() : List.of(key);
        return new Usage(repository.format().id(), Answers.named(key), uses, answers.doubtsAbout(searched));
    }

    /** What uses an object, a function module, or a name that the repository lacks. */
    public Usage usedBy(ObjectKey asked, Reach reach) throws IOException {
        ObjectKey key = spelled(asked);
        boolean isObject = !repository.entriesOf(key).isEmpty();
        Symbol symbol =
                new Symbol(key.type().equals(FUNCTION) ? SymbolKind.FUNCTION : SymbolKind.of(key.type()), key.name());
        index.read(index.keys());
        List<Link> all = index.keys().stream()
                .flatMap(user -> index.linksOf(user).stream())
                .toList();
        List<Link> links = all.stream()
                .filter(isObject ? link -> link.targets().contains(key) : means(symbol))
                .toList();
        List<ObjectKey> holders = isObject ? List.of() : index.definersOf(symbol);
        if (!isObject && holders.isEmpty() && links.isEmpty()) {
            throw notFound(key, "is not in the repository, and nothing there uses it.");
        }
        Map<ObjectKey, List<Link>> byTarget = new HashMap<>();
        all.forEach(link -> link.targets()
                .forEach(target ->
                        byTarget.computeIfAbsent(target, _ -> new ArrayList<>()).add(link)));
        List<Use> uses = new ArrayList<>();
        Set<ObjectKey> reached = new HashSet<>(Set.of(key));
        for (int steps = 1; !links.isEmpty() && (steps == 1 || reach == Reach.ALL); steps++) {
            uses.addAll(answers.usesOf(links, steps));
            links = next(links, link -> Stream.of(link.user()), reached).stream()
                    .flatMap(user -> byTarget.getOrDefault(user, List.of()).stream())
                    .toList();
        }
        Named subject = isObject
                ? Answers.named(key)
                : answers.named(symbol, holders.stream().findFirst());
        return new Usage(repository.format().id(), subject, uses, answers.doubtsAbout(index.keys()));
    }

    /** A use may say less of a name than the question does: {@code TYPE zfoo} may mean a table, but no domain. */
    private static Predicate<Link> means(Symbol symbol) {
        return link -> {
            SymbolKind kind = link.symbol().kind();
            return link.symbol().name().equals(symbol.name())
                    && (kind.equals(symbol.kind())
                            || (kind.equals(SymbolKind.ANY) && symbol.kind().equals(SymbolKind.FUNCTION))
                            || (link.targets().isEmpty()
                                    && kind.named().contains(symbol.kind().code())));
        };
    }

    private static List<ObjectKey> next(
            List<Link> links, Function<Link, Stream<ObjectKey>> ends, Set<ObjectKey> reached) {
        return links.stream()
                .filter(Link::isNeed)
                .flatMap(ends)
                .filter(reached::add)
                .sorted()
                .toList();
    }

    /** Most names are in upper case, but a user may type any. */
    private ObjectKey spelled(ObjectKey asked) {
        return repository.entriesOf(asked).isEmpty()
                ? new ObjectKey(asked.type(), NameSyntax.upper(asked.name()))
                : asked;
    }

    private FormatException notFound(ObjectKey key, String what) {
        String namesakes = index.keys().stream()
                .filter(other -> other.name().equals(key.name()))
                .map(ObjectKey::toString)
                .collect(Collectors.joining(" or "));
        List<ObjectKey> groups =
                key.type().equals(FUNCTION) ? index.definersOf(new Symbol(SymbolKind.FUNCTION, key.name())) : List.of();
        List<String> names = index.keys().stream()
                .filter(other -> other.type().equals(key.type()))
                .map(ObjectKey::name)
                .toList();
        String message = !groups.isEmpty()
                ? key.name() + " is a part of " + groups.getFirst() + ". Ask what that uses."
                : key + " " + what
                        + (namesakes.isEmpty() ? Spelling.hint(key.name(), names) : " Did you mean " + namesakes + "?");
        return new FormatException(Diagnostic.error(Codes.NOT_FOUND, message));
    }
}
