package dev.abapformats.engine.carry;

import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.files.SafePaths;
import java.util.ArrayList;
import java.util.List;

/**
 * An object that converting back would not give byte for byte.
 *
 * @param key type and name
 * @param places where the origin has it; none if only the converted repository does
 * @param sha256 the digest of the origin's files
 * @param convertedPackage its package in the converted repository
 * @param converted the digest of its files there; empty if it has none
 */
public record CarriedObject(
        ObjectKey key, List<ObjectEntry> places, String sha256, String convertedPackage, String converted) {

    static CarriedObject parse(Struct line) {
        ObjectKey key = new ObjectKey(line.text("type"), line.text("name"));
        List<ObjectEntry> places = new ArrayList<>();
        for (Struct place : line.list("places")) {
            List<String> files = new ArrayList<>();
            if (place.get("files").orElse(null) instanceof ValueList list) {
                list.items().forEach(path -> files.add(SafePaths.require(path.toString())));
            }
            places.add(new ObjectEntry(key, place.text("package"), files));
        }
        return new CarriedObject(
                key, places, line.text("sha256"), line.text("convertedPackage"), line.text("converted"));
    }

    Struct toJson() {
        List<Struct> where = new ArrayList<>();
        for (ObjectEntry place : places) {
            ValueList files = ValueList.of(place.files().stream().map(Text::new).toList());
            where.add(Struct.EMPTY.with("package", place.packageName()).with("files", files));
        }
        return Struct.EMPTY
                .with("type", key.type())
                .with("name", key.name())
                .with("places", ValueList.of(where))
                .with("sha256", sha256)
                .with("convertedPackage", convertedPackage)
                .with("converted", converted);
    }
}
