package dev.abapformats.engine.rename.names;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.NewName;
import dev.abapformats.api.operations.RenameRule;
import dev.abapformats.engine.references.Link;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.references.Summary.Mention;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.rename.names.NameDeclarations.Line;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives each name of a repository its new one: by a rule, or from the name that it follows. */
public final class NamePlanner {
    private static final Pattern WILDCARDS = Pattern.compile("[?*]*$");

    private final OpenRepository repository;
    private final ReferenceIndex index;
    private final Rules rules;
    private final NewNames names = new NewNames();
    private final NameCheck check;
    private final Map<ObjectKey, List<Definition>> definitions = new TreeMap<>();
    private final Map<String, String> derived = new HashMap<>();
    private final Set<NewName> table = new HashSet<>();
    private final List<Diagnostic> findings = new ArrayList<>();
    private final Set<String> mentioned = new TreeSet<>();

    /**
     * The names of a repository.
     *
     * @param table those that change, sorted
     * @param findings errors for the names that cannot be, and what else there is to say
     */
    public record Planned(NewNames names, List<NewName> table, List<Diagnostic> findings) {}

    private NamePlanner(OpenRepository repository, ReferenceIndex index, List<RenameRule> rules) {
        this.repository = repository;
        this.index = index;
        this.rules = new Rules(rules);
        this.check = new NameCheck(index);
    }

    /**
     * Names all that a repository defines or uses.
     *
     * @param isRootFinal whether the root package has its name from the target, so that no rule is for it
     */
    public static Planned plan(
            OpenRepository repository, ReferenceIndex index, List<RenameRule> rules, boolean isRootFinal)
            throws IOException {
        NamePlanner planner = new NamePlanner(repository, index, rules);
        planner.namePackages(isRootFinal);
        planner.nameDefinitions();
        planner.findings.addAll(planner.check.faults());
        planner.findings.addAll(planner.rules.unused(planner.mentioned));
        List<NewName> table = planner.table.stream()
                .sorted(Comparator.comparing(NewName::isOutside)
                        .thenComparing(NewName::kind)
                        .thenComparing(NewName::from))
                .toList();
        return new Planned(planner.names, table, planner.findings);
    }

    private void namePackages(boolean isRootFinal) throws IOException {
        String root = repository.facts().rootPackage();
        String type = PackageObjects.keyOf("-").type();
        String newRoot = isRootFinal || root.isEmpty()
                ? root
                : rules.forDefined(type, root).orElse(root);
        Map<String, String> following = isRootFinal ? packagesBelow(root + "X") : packagesBelow(newRoot);
        Set<String> packages = new TreeSet<>(repository.facts().packages().keySet());
        repository.objects().forEach(entry -> packages.add(entry.packageName()));
        packages.remove("");
        for (String name : packages) {
            String to = isRootFinal && (name.equals(root) || following.containsKey(name))
                    ? name
                    : rules.forDefined(type, name).orElse(following.getOrDefault(name, name));
            ObjectKey key = PackageObjects.keyOf(name);
            give(new Definition(new Symbol(SymbolKind.of(type), name), key, false), to);
            names.putKey(key, to);
        }
    }

    /** The packages whose names the format makes from the root's, each with the name that it has below another root. */
    private Map<String, String> packagesBelow(String root) throws IOException {
        Map<String, String> byFile = new HashMap<>();
        for (ObjectEntry entry : repository.withRootPackage(root).objects()) {
            entry.files().stream().limit(1).forEach(file -> byFile.put(file, entry.packageName()));
        }
        Map<String, String> following = new HashMap<>();
        for (ObjectEntry entry : repository.objects()) {
            entry.files().stream()
                    .limit(1)
                    .map(file -> byFile.getOrDefault(file, entry.packageName()))
                    .filter(name -> !name.equals(entry.packageName()))
                    .forEach(name -> following.put(entry.packageName(), name));
        }
        return following;
    }

    /** What gives names comes first, and what follows one comes last, since that one may live elsewhere. */
    private void nameDefinitions() {
        index.keys().stream()
                .filter(key -> !PackageObjects.is(key))
                .forEach(key -> definitions.put(key, definitionsOf(key)));
        List<Definition> all = definitions.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(
                        definition -> definition.declared("gives").isEmpty()))
                .toList();
        all.stream().filter(definition -> follows(definition).isEmpty()).forEachOrdered(this::name);
        nameWhatLivesElsewhere(
                all.stream().map(definition -> definition.symbol().identity()).collect(Collectors.toSet()));
        all.stream().filter(definition -> !follows(definition).isEmpty()).forEachOrdered(this::name);
        new NodeKeys(index, names).rekey(definitions.keySet());
        check.generated();
        check.keys(definitions.keySet(), names);
        definitions.forEach((key, defined) -> {
            if (!names.keyOf(key).equals(key)) {
                table.add(new NewName(key.type(), key.name(), names.keyOf(key).name(), false));
            }
        });
    }

    private List<Definition> definitionsOf(ObjectKey key) {
        NameDeclarations declared = NameDeclarations.of(key.type());
        SymbolKind kind = SymbolKind.of(key.type());
        Set<Definition> found = new LinkedHashSet<>();
        if (declared.all("fixed").isEmpty()) {
            stemOf(key).ifPresent(stem -> found.add(new Definition(new Symbol(kind, stem.group(1)), key, false)));
        }
        for (Mention mention : index.summary(key).mentions()) {
            if (mention.role() == Role.DEFINES && !mention.symbol().equals(new Symbol(kind, key.name()))) {
                found.add(new Definition(mention.symbol(), key, true));
            }
        }
        return List.copyOf(found);
    }

    /** The part of a key that is a name, as the first group. */
    private static Optional<Matcher> stemOf(ObjectKey key) {
        List<Line> declared = NameDeclarations.of(key.type()).all("key");
        Matcher stem = Pattern.compile(
                        declared.isEmpty() ? "(.+)" : declared.getFirst().word(0))
                .matcher(key.name());
        return stem.matches() ? Optional.of(stem) : Optional.empty();
    }

    private static List<Line> follows(Definition definition) {
        // The behavior of an entity is defined under the entity's name, as its object is under that of the root.
        boolean isLikeObject =
                definition.symbol().kind().code().equals(definition.owner().type());
        return definition.declarations().all("follows", isLikeObject ? "" : definition.part());
    }

    private void name(Definition definition) {
        String old = definition.symbol().name();
        ObjectKey owner = definition.owner();
        String to = followed(definition)
                .or(() -> follows(definition).stream()
                                .anyMatch(line -> line.words().contains("only"))
                        ? Optional.empty()
                        : rules.forDefined(definition.ruleType(), old))
                .orElse(old);
        if (!to.equals(old) && !index.isRead(owner) && follows(definition).isEmpty()) {
            findings.add(Diagnostic.warning(
                            Codes.OLD_NAME, "The object keeps its name, since it has no mapping or is broken.")
                    .because("old-name-kept")
                    .about(owner));
            if (!definition.isPart()) {
                names.putWithheldKey(owner, new ObjectKey(owner.type(), keyWith(owner, to)));
            }
            to = old;
        }
        give(definition, to);
        for (Line line : definition.declared("gives")) {
            derive(definition, to, line);
        }
        if (!definition.isPart()) {
            names.putKey(owner, keyWith(owner, to));
        }
    }

    private Optional<String> followed(Definition definition) {
        Symbol symbol = definition.symbol();
        Optional<String> given = Optional.ofNullable(derived.get(symbol.identity()));
        if (given.isEmpty() && names.given(symbol).isEmpty()) {
            given = names.givenOrGenerated(symbol);
        }
        for (Line line : follows(definition)) {
            given = given.or(() -> line.word(0).equals(SymbolKind.ANY.code())
                    ? names.ofWord(symbol.name())
                    : names.given(new Symbol(SymbolKind.of(line.word(0)), symbol.name())));
        }
        return given;
    }

    private void derive(Definition origin, String to, Line line) {
        SymbolKind kind = SymbolKind.of(line.word(0));
        String template = WILDCARDS.matcher(line.word(1)).replaceFirst("");
        String wildcards = line.word(1).substring(template.length());
        Symbol start = new Symbol(kind, filled(template, origin.symbol().name()));
        String newStart = filled(template, to);
        if (wildcards.isEmpty()) {
            derived.put(start.identity(), newStart);
            names.put(start, newStart);
            check.addGenerated(start, newStart, origin);
        } else if (wildcards.equals("*")) {
            for (Definition part : definitions.getOrDefault(origin.owner(), List.of())) {
                if (part.isPart() && part.symbol().identity().startsWith(start.identity())) {
                    derived.put(
                            part.symbol().identity(),
                            newStart
                                    + part.symbol()
                                            .name()
                                            .substring(start.name().length()));
                }
            }
        } else {
            names.putStart(start, newStart, wildcards.length());
        }
    }

    private static String filled(String template, String name) {
        String namespace = NameSyntax.namespaceOf(name);
        return template.replace("{name}", name)
                .replace("{ns}", namespace)
                .replace("{rest}", name.substring(namespace.length()));
    }

    private static String keyWith(ObjectKey key, String name) {
        Matcher stem = stemOf(key).orElseThrow();
        if (name.equals(stem.group(1))) {
            return key.name();
        }
        String rest = key.name().substring(stem.end(1)).stripLeading();
        int width = NameDeclarations.of(key.type()).all("key").stream()
                .mapToInt(line -> Integer.parseInt(line.word(1)))
                .sum();
        return key.name().substring(0, stem.start(1))
                + name
                + " ".repeat(rest.isEmpty() ? 0 : Math.max(0, width - name.length()))
                + rest;
    }

    private void give(Definition definition, String to) {
        Symbol symbol = definition.symbol();
        check.add(definition, to);
        names.put(definition, to);
        mentioned.add(symbol.name());
        boolean isListed = PackageObjects.is(definition.owner())
                || (definition.isPart()
                        && !symbol.name().equals(definition.owner().name())
                        && !symbol.kind().equals(SymbolKind.BEHAVIOR));
        if (isListed && !to.equals(symbol.name())) {
            table.add(new NewName(symbol.kind().code(), symbol.name(), to, false));
        }
    }

    private void nameWhatLivesElsewhere(Set<String> defined) {
        Map<Symbol, ObjectKey> outside = new TreeMap<>();
        for (ObjectKey user : index.keys()) {
            for (Mention mention : index.summary(user).mentions()) {
                Symbol symbol = mention.symbol();
                boolean isSure = mention.role().isRequired()
                        || (mention.role() == Role.OPTIONAL && symbol.kind().equals(SymbolKind.INCLUDE));
                if (isSure
                        && !defined.contains(symbol.identity())
                        && names.givenOrGenerated(symbol).isEmpty()
                        && !index.isHidden(user, symbol)) {
                    outside.putIfAbsent(symbol, user);
                }
            }
        }
        Set<String> passedOver = new TreeSet<>();
        outside.forEach((symbol, user) -> {
            mentioned.add(symbol.name());
            if (names.given(symbol).isPresent()) {
                return;
            }
            Optional<String> to = rules.forOutside(symbol);
            check.addOutside(symbol, user, to.orElse(symbol.name()));
            if (to.isEmpty() && rules.wouldChange(symbol)) {
                passedOver.add(symbol.name());
            } else if (to.isPresent() && !to.get().equals(symbol.name())) {
                names.put(symbol, to.get());
                table.add(new NewName(symbol.kind().code(), symbol.name(), to.get(), true));
            }
        });
        if (!passedOver.isEmpty()) {
            findings.add(Diagnostic.info(
                            Codes.RENAMED,
                            "Names that the source uses and does not define stay as they are: "
                                    + Link.listed(passedOver) + ".")
                    .because("renamed-outside")
                    .withRemedy("To rename these too, start the rule with \"outside:\"."));
        }
    }
}
