package dev.abapformats.toolkit.types.common;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** SAPscript documentation: a head in DOKIL and lines in DOKTL, for each language. A head alone says nothing. */
public final class LongTexts implements Binding {
    private static final String LIST = "longTexts";

    @Override
    public void read(Reading reading) {
        Map<List<String>, Row> heads = new HashMap<>();
        for (Row head : reading.tables().rows("DOKIL")) {
            heads.putIfAbsent(key(head), head);
        }
        Map<List<String>, List<Value>> lines = new LinkedHashMap<>();
        for (Row line : reading.tables().rows("DOKTL")) {
            heads.putIfAbsent(key(line), line);
            lines.computeIfAbsent(key(line), key -> new ArrayList<>())
                    .add(new Draft()
                            .set("format", line.get("DOKFORMAT"))
                            .set("line", line.get("DOKTEXT"))
                            .build());
        }
        lines.forEach((key, text) -> read(reading, Objects.requireNonNull(heads.get(key)), text));
    }

    private static void read(Reading reading, Row head, List<Value> lines) {
        item(reading.properties(), head);
        item(reading.texts(head.get("LANGU")), head)
                .set("lines", new ValueList(lines))
                .set("kind", head.get("TYP"))
                .set("state", head.get("DOKSTATE"))
                .set("version", Decimal.of(head.number("VERSION")))
                .set("form", head.get("DOKFORM"))
                .set("style", head.get("DOKSTYLE"))
                .set("isMaster", Flag.of(head.has("MASTERLANG")))
                .set("lineCount", Decimal.of(head.number("TXTLINES")));
    }

    @Override
    public void write(Writing writing) {
        for (Map.Entry<String, Struct> texts : writing.texts().entrySet()) {
            for (Struct text : texts.getValue().list(LIST)) {
                if (!text.list("lines").isEmpty()) {
                    write(writing, texts.getKey(), text);
                }
            }
        }
    }

    private static void write(Writing writing, String language, Struct text) {
        Row key = new Row()
                .set("ID", text.text("id"))
                .set("OBJECT", text.text("name"))
                .language("LANGU", language);
        boolean hasHead = !text.text("kind").isEmpty();
        writing.tables()
                .add("DOKIL")
                .fillFrom(key)
                .set("TYP", hasHead ? text.text("kind") : text.text("id").equals("FU") ? "T" : "E")
                .set("DOKSTATE", hasHead ? text.text("state") : "R")
                .set("VERSION", Math.max(text.number("version"), 1))
                .set("DOKFORM", hasHead ? text.text("form") : "S_DOCU_SHOW")
                .set("DOKSTYLE", hasHead ? text.text("style") : "S_DOCUS1")
                .set("MASTERLANG", hasHead ? text.flag("isMaster") : language.equals(writing.language()))
                .set(
                        "TXTLINES",
                        hasHead ? text.number("lineCount") : text.list("lines").size());
        for (Struct line : text.list("lines")) {
            writing.tables()
                    .add("DOKTL")
                    .fillFrom(key)
                    .set("DOKFORMAT", line.text("format"))
                    .set("DOKTEXT", line.text("line"));
        }
    }

    private static List<String> key(Row row) {
        return List.of(row.get("ID"), row.get("OBJECT"), row.get("LANGU"));
    }

    private static Draft item(Draft owner, Row head) {
        return owner.item(LIST, head.get("ID") + "," + head.get("OBJECT"))
                .set("id", head.get("ID"))
                .set("name", head.get("OBJECT"));
    }
}
