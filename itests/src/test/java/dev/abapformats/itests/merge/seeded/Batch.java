package dev.abapformats.itests.merge.seeded;

import static dev.abapformats.itests.PlainJava.OPERATIONS;

import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.itests.merge.Edits;
import dev.abapformats.itests.merge.Repo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Many pairs of edits in three repositories, each pair on an object of its own. */
record Batch(List<EditedPair> pairs, Repo base, Repo ours, Repo theirs) {
    /** One object in three versions. */
    record EditedPair(ObjectTree form, Node base, Editor ours, Editor theirs, Oracle oracle) {
        static EditedPair of(ObjectTree form, Random random) {
            String type = form.object().key().type();
            AtomicInteger ids = new AtomicInteger(100);
            Editor history = new Editor(form.read(form.object()), type, random, ids);
            for (int left = form.isSample() ? random.nextInt(3) : 0; left > 0; left--) {
                history.edit(history.anyContainer());
            }
            Editor common = new Editor(history.tree().copy(), type, random, ids);
            int focus = common.anyContainer();
            // As after a cherry-pick, both sides have this edit.
            if (random.nextInt(8) == 0) {
                common.edit(focus);
            }
            List<Editor> sides = List.of(common.fork(), common.fork());
            for (Editor side : sides) {
                for (int left = random.nextInt(3) == 0 ? 2 + random.nextInt(2) : 1; left > 0; left--) {
                    side.edit(focus);
                }
            }
            Editor ours = sides.getFirst();
            Editor theirs = sides.getLast();
            return new EditedPair(
                    form, history.tree(), ours, theirs, new Oracle(history.tree(), ours.tree(), theirs.tree()));
        }

        ObjectKey key() {
            return form.object().key();
        }

        @Override
        public String toString() {
            return key() + ", ours " + ours.log() + ", theirs " + theirs.log();
        }
    }

    /** @param formats those of the base, ours and theirs */
    static Batch of(List<ObjectTree> forms, List<String> formats, Random random) throws IOException {
        List<EditedPair> pairs =
                forms.stream().map(form -> EditedPair.of(form, random)).toList();
        return new Batch(
                pairs,
                repo(formats.get(0), pairs, EditedPair::base),
                repo(formats.get(1), pairs, pair -> pair.ours().tree()),
                repo(formats.get(2), pairs, pair -> pair.theirs().tree()));
    }

    static List<ObjectTree> samples(int count, List<String> formats) {
        List<String> types = new ArrayList<>(Samples.IN_ALL_FORMATS);
        types.addAll(formats.contains("aff") ? List.of() : Samples.WITHOUT_AFF);
        List<ObjectTree> forms = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            forms.add(new ObjectTree(Samples.of(types.get(i % types.size()), "ZS%03d".formatted(i)), true));
        }
        return forms;
    }

    private static Repo repo(String format, List<EditedPair> pairs, Function<EditedPair, Node> version)
            throws IOException {
        List<AbapObject> objects = new ArrayList<>();
        for (EditedPair pair : pairs) {
            objects.add(pair.form().write(version.apply(pair)));
            if (pair.key().type().equals("TABU")) {
                objects.add(Edits.aTable(pair.key().name()));
            }
        }
        return Repo.of(format, objects);
    }

    /** The pairs in which both sides changed one file. Git asks its driver about no others. */
    Batch askedAbout() {
        String contested = ours.files().paths().stream()
                .filter(path -> new HashSet<>(List.of(base.text(path), ours.text(path), theirs.text(path))).size() == 3)
                .collect(Collectors.joining("\n"))
                .toUpperCase(Locale.ROOT);
        return new Batch(
                pairs.stream()
                        .filter(pair -> contested.contains(pair.key().name()))
                        .toList(),
                base,
                ours,
                theirs);
    }

    /** What is wrong with the objects that were merged without a conflict. */
    List<String> judge(Repo result, Set<ObjectKey> inConflict) throws IOException {
        Map<ObjectKey, AbapObject> objects =
                result.objects().stream().collect(Collectors.toMap(AbapObject::key, object -> object));
        List<String> wrong = new ArrayList<>(newFindings(result, inConflict));
        for (EditedPair pair : pairs) {
            if (!inConflict.contains(pair.key())) {
                pair.oracle()
                        .judge(pair.form().read(objects.get(pair.key())))
                        .ifPresent(fault -> wrong.add(pair + ": " + fault));
            }
        }
        return wrong;
    }

    /** The kinds of findings that an object has in the result, and on neither side. */
    List<String> newFindings(Repo result, Set<ObjectKey> exempt) throws IOException {
        Set<List<Object>> findings = findingsOf(result);
        if (!findings.isEmpty()) {
            findings.removeAll(findingsOf(ours));
            findings.removeAll(findingsOf(theirs));
        }
        return pairs.stream()
                .filter(pair -> !exempt.contains(pair.key()))
                .flatMap(pair -> findings.stream()
                        .filter(finding -> finding.contains(pair.key()))
                        .map(finding -> pair + ": a new finding " + finding.getLast()))
                .toList();
    }

    private static Set<List<Object>> findingsOf(Repo repo) throws IOException {
        return OPERATIONS.validate(repo.source()).diagnostics().stream()
                .filter(finding ->
                        finding.severity() != Severity.INFO && !finding.name().isEmpty())
                .map(finding -> List.<Object>of(new ObjectKey(finding.type(), finding.name()), finding.code()))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
