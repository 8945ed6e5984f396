package dev.abapformats.engine.restore;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.engine.carry.CarriedObject;
import dev.abapformats.engine.carry.CarryFolder;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.repository.OpenRepository;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A format may know an object by another name once it maps its type, since it need not go by the file's name then. */
final class FormerKeys {
    private FormerKeys() {}

    /** The carried objects, with today's keys for those that were never converted. */
    static Map<ObjectKey, CarriedObject> of(CarryFolder carry, GuardedFormat format) throws IOException {
        Map<String, ObjectKey> keys = new HashMap<>();
        try {
            for (ObjectEntry entry : OpenRepository.index(
                            format, carry, Map.of(), carry.header().origin().rootPackage())
                    .objects()) {
                entry.files().forEach(path -> keys.put(path, entry.key()));
            }
        } catch (FormatException noRepositoryOnItsOwn) {
            return carry.objects();
        }
        Map<ObjectKey, CarriedObject> objects = new TreeMap<>(carry.objects());
        for (CarriedObject object : carry.objects().values()) {
            ObjectKey key = object.places().stream()
                    .flatMap(place -> place.files().stream())
                    .findFirst()
                    .map(keys::get)
                    .orElse(object.key());
            if (object.converted().isEmpty() && !objects.containsKey(key)) {
                List<ObjectEntry> places = object.places().stream()
                        .map(place -> new ObjectEntry(key, place.packageName(), place.files()))
                        .toList();
                objects.remove(object.key());
                objects.put(key, new CarriedObject(key, places, object.sha256(), "", "", List.of()));
            }
        }
        return objects;
    }
}
