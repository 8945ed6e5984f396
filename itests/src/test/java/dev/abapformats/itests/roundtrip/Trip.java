package dev.abapformats.itests.roundtrip;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The promises of --carry and --update for one repository and one other format. Each check returns its faults. */
final class Trip {
    private final Repo origin;
    private final Repo carried;

    Trip(Repo origin, String via) throws IOException {
        this.origin = origin;
        this.carried = origin.carriedTo(via);
    }

    List<String> thereAndBack() throws IOException {
        return origin.differences(carried.to(origin.format()));
    }

    /** An update from the conversion onto the origin, and from the origin onto the conversion, changes nothing. */
    List<String> idleUpdates() throws IOException {
        List<String> faults = new ArrayList<>(origin.differences(Repo.of(carried.onto(origin))));
        faults.addAll(carried.differences(Repo.of(origin.onto(carried))));
        return faults;
    }

    /** Changes the description of every object, and a method of every class. */
    Editor editEverything() throws IOException {
        Editor editor = new Editor(carried);
        Random random = new Random(0);
        // The root package has another name in a format that does not store it.
        Set<ObjectKey> known = origin.paths().keySet();
        for (AbapObject object : carried.objects()) {
            if (known.contains(object.key())) {
                editor.changeDescription(object);
                editor.changeMethod(object.key(), random);
            }
        }
        return editor;
    }

    /** Edits and deletes some objects, and adds some of a repository with the same packages. */
    Editor editAtRandom(Random random, Repo stock) throws IOException {
        Editor editor = new Editor(carried);
        Set<ObjectKey> gone = new HashSet<>();
        for (ObjectKey key : carried.paths().keySet()) {
            if (random.nextInt(8) == 0 && !key.type().equals("DEVC")) {
                editor.delete(key);
                gone.add(key);
            }
        }
        for (AbapObject object : carried.objects()) {
            int choice = random.nextInt(7);
            // What an edited object derives from a deleted one cannot stay.
            if (gone.stream().anyMatch(key -> key.equals(object.key()) || refersTo(object, key))) {
                continue;
            }
            if (choice == 1 || choice == 2) {
                editor.changeDescription(object);
            }
            if (choice >= 2 && choice <= 4) {
                editor.changeMethod(object.key(), random);
            }
        }
        List<AbapObject> present = origin.objects();
        for (ObjectKey key : stock.paths().keySet()) {
            // In abapGit, catalogs and apps repeat their assignments and services, so a new one rightly changes them.
            if (!key.type().matches("SIA[79]|SUSH")
                    && present.stream().noneMatch(object -> key.equals(object.key()) || refersTo(object, key))) {
                editor.add(key, stock);
            }
        }
        return editor;
    }

    private static boolean refersTo(AbapObject object, ObjectKey key) {
        return Pattern.compile("=" + Pattern.quote(key.name()) + "[,}]")
                .matcher(object.properties().toString())
                .find();
    }

    List<String> backWith(Editor editor) throws IOException {
        return editor.faults(origin, editor.edited().to(origin.format()));
    }

    /** The deleted objects that an update keeps, since the source may come from a tool that exports none. */
    private List<ObjectKey> lastOfLateTypes(Repo edited) throws IOException {
        Set<String> left = edited.paths().keySet().stream().map(ObjectKey::type).collect(Collectors.toSet());
        return carried.paths().keySet().stream()
                .filter(key -> !left.contains(key.type()))
                .filter(key -> Stream.of(
                                "optional", "optional in " + origin.format(), "optional in " + carried.format())
                        .anyMatch(ObjectTypes.of(key.type())
                                .map(type -> type.note("export"))
                                .orElse("")::equals))
                .toList();
    }

    /** The edits arrive by an update too, and a second one finds nothing to do. */
    List<String> updateWith(Editor editor) throws IOException {
        Repo once = Repo.of(editor.edited().onto(origin));
        List<String> faults = editor.faults(origin, once);
        for (ObjectKey key : lastOfLateTypes(editor.edited())) {
            if (!faults.remove(key + " came back")) {
                faults.add(key + " was removed by a source that has nothing of its type");
            }
        }
        Conversion twice = editor.edited().onto(once);
        once.differences(Repo.of(twice)).forEach(path -> faults.add(path + " changed in the second update"));
        Set<Outcome.Status> changes =
                Set.of(Outcome.Status.ADDED, Outcome.Status.CHANGED, Outcome.Status.MOVED, Outcome.Status.REMOVED);
        twice.objects().stream()
                .filter(outcome -> changes.contains(outcome.status()))
                .forEach(outcome -> faults.add("The second update lists " + outcome));
        return faults;
    }
}
