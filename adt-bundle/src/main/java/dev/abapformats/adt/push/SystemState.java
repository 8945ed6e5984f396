package dev.abapformats.adt.push;

import dev.abapformats.adt.files.Inventory;
import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.pull.PulledFiles;
import dev.abapformats.adt.pull.SystemFetch;
import dev.abapformats.adt.session.Discovery;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.adt.session.Workers;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.push.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a system was found to hold. Finding it out changes nothing.
 *
 * @param objects those that were read
 */
record SystemState(
        Discovery discovery, Map<ObjectKey, SystemObject> objects, InactiveList inactive, Snapshot snapshot) {
    /** Reads some objects, wherever they are, and lists or reads the others below a package. */
    static SystemState fetch(
            SystemFetch listing, Session session, String user, Set<ObjectKey> keys, boolean isWhole, Workers workers) {
        SystemFetch.Survey survey = listing.survey();
        Inventory listed = survey.inventory();
        InactiveList inactive = workers.map("Listing", List.of(session), SystemState::inactiveObjects)
                .getFirst();
        Set<ObjectKey> wanted = new TreeSet<>(keys);
        listed.objects().keySet().stream()
                .filter(key -> isWhole || key.type().equals("DEVC"))
                .forEach(wanted::add);
        wanted.removeIf(key -> Kind.ofType(key.type()).isEmpty()
                || (!listed.objects().containsKey(key)
                        && Kind.ofType(key.type()).stream().noneMatch(survey.discovery()::serves)));
        Map<ObjectKey, SystemObject> objects = new ConcurrentHashMap<>();
        Map<ObjectKey, String> failures = new ConcurrentHashMap<>();
        workers.map("Fetching", List.copyOf(wanted), key -> {
            try {
                String adtType = survey.adtTypes().getOrDefault(key, "");
                SystemObject.fetch(
                                session,
                                survey.discovery(),
                                key,
                                adtType,
                                !inactive.of(key).isEmpty())
                        .ifPresent(object -> objects.put(key, object));
                if (!objects.containsKey(key) && listed.objects().containsKey(key)) {
                    failures.put(key, "The system lists the object, and does not serve it.");
                }
            } catch (Unavailable e) {
                failures.put(key, e.reason());
            }
            return key;
        });
        return new SystemState(
                survey.discovery(), objects, inactive, snapshot(listed, objects, failures, inactive, user));
    }

    private static InactiveList inactiveObjects(Session session) {
        try {
            return InactiveList.fetch(session);
        } catch (Unavailable e) {
            throw new Unavailable("The inactive objects cannot be listed. " + e.reason()).asFatal();
        }
    }

    private static Snapshot snapshot(
            Inventory listed,
            Map<ObjectKey, SystemObject> objects,
            Map<ObjectKey, String> failures,
            InactiveList inactive,
            String user) {
        PulledFiles files = new PulledFiles();
        Map<ObjectKey, String> homes = new HashMap<>(listed.objects());
        Map<ObjectKey, Snapshot.Draft> drafts = new HashMap<>();
        Map<ObjectKey, String> elsewhere = new HashMap<>();
        failures.keySet().forEach(key -> homes.putIfAbsent(key, ""));
        homes.keySet().stream()
                .filter(key -> !objects.containsKey(key))
                .forEach(key -> files.putNotRead(key, failures.getOrDefault(key, "The object was not fetched.")));
        objects.forEach((key, object) -> {
            String home = homes.getOrDefault(key, object.packageName());
            if (!home.isEmpty() && !listed.packages().containsKey(home)) {
                elsewhere.put(key, key.type().equals("DEVC") ? object.attribute("superPackage@name") : home);
                return;
            }
            object.draft(inactive.of(key), user).ifPresent(draft -> drafts.put(key, draft));
            homes.compute(key, (_, _) -> object.active().isEmpty() ? null : home);
            object.active().forEach((file, content) -> files.put(key, file, content));
        });
        return new Snapshot(
                files.with(
                        new Inventory(homes, listed.packages(), listed.root(), listed.listedTypes(), listed.notes())),
                drafts,
                elsewhere);
    }
}
