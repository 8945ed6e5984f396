package dev.abapformats.engine.carry;

import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.files.SafePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An object that converting back would not give byte for byte.
 *
 * @param key type and name
 * @param places where the origin has it; none if only the converted repository does
 * @param sha256 the digest of the origin's files
 * @param convertedPackage its package in the converted repository
 * @param converted the digest of its files there; empty if it has none
 * @param coverage the paths, without items, at which those files held a value; none in a folder that does not note them
 */
public record CarriedObject(
        ObjectKey key,
        List<ObjectEntry> places,
        String sha256,
        String convertedPackage,
        String converted,
        List<String> coverage) {

    /** @param coverages those of the lines before, to which a line that spells one out adds its own */
    static CarriedObject parse(Struct line, List<List<String>> coverages) {
        ObjectKey key = new ObjectKey(line.text("type"), line.text("name"));
        List<ObjectEntry> places = new ArrayList<>();
        for (Struct place : line.list("places")) {
            List<String> files = new ArrayList<>();
            if (place.get("files").orElse(null) instanceof ValueList list) {
                list.items().forEach(path -> files.add(SafePaths.require(path.toString())));
            }
            places.add(new ObjectEntry(key, place.text("package"), files));
        }
        if (line.get("covers").orElse(null) instanceof ValueList(List<Value> paths)) {
            coverages.add(paths.stream().map(Value::toString).toList());
        }
        int number = line.number("coverage");
        if (number < 0 || number > coverages.size()) {
            throw new IllegalArgumentException();
        }
        return new CarriedObject(
                key,
                places,
                line.text("sha256"),
                line.text("convertedPackage"),
                line.text("converted"),
                number == 0 ? List.of() : coverages.get(number - 1));
    }

    /** Most objects share their coverage with others, so it is spelled out once and then has a number. */
    Struct toJson(Map<List<String>, Integer> numbers) {
        List<Struct> where = new ArrayList<>();
        for (ObjectEntry place : places) {
            ValueList files = ValueList.of(place.files().stream().map(Text::new).toList());
            where.add(Struct.EMPTY.with("package", place.packageName()).with("files", files));
        }
        Struct line = Struct.EMPTY
                .with("type", key.type())
                .with("name", key.name())
                .with("places", ValueList.of(where))
                .with("sha256", sha256)
                .with("convertedPackage", convertedPackage)
                .with("converted", converted);
        if (coverage.isEmpty()) {
            return line;
        }
        boolean isNew = numbers.putIfAbsent(coverage, numbers.size() + 1) == null;
        line = line.with("coverage", Decimal.of(numbers.getOrDefault(coverage, 0)));
        return isNew
                ? line.with(
                        "covers", ValueList.of(coverage.stream().map(Text::new).toList()))
                : line;
    }
}
