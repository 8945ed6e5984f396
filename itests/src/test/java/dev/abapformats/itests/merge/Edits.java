package dev.abapformats.itests.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.abap.SignatureBlock;
import dev.abapformats.toolkit.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Small objects, and the edits that developers make to them. */
public final class Edits {
    public static final String PACKAGE = "ZMERGE";

    /** A change to an object. */
    interface Edit extends UnaryOperator<AbapObject> {
        default Edit and(Edit next) {
            return object -> next.apply(apply(object));
        }
    }

    private Edits() {}

    /** JSON with single quotes. */
    public static Struct json(String text) {
        return (Struct) Json.parse("test", text.replace('\'', '"'));
    }

    public static AbapObject object(String type, String name, String properties) {
        return AbapObject.of(new ObjectKey(type, name))
                .withPackage(PACKAGE)
                .withProperties(json("{'header': {'description': 'Sample', 'originalLanguage': 'en'}"
                        + (properties.isEmpty() ? "" : ", " + properties) + "}"));
    }

    public static AbapObject aClass(String name) {
        return object("CLAS", name, "'fixPointArithmetic': true")
                .withSource("main", """
                        CLASS %s DEFINITION PUBLIC CREATE PUBLIC.
                          PUBLIC SECTION.
                            TYPES:
                              BEGIN OF line,
                                id TYPE i,
                              END OF line.
                            METHODS book.
                            METHODS close.
                            METHODS count.
                          PROTECTED SECTION.
                          PRIVATE SECTION.
                            DATA total TYPE i.
                        ENDCLASS.



                        CLASS %s IMPLEMENTATION.


                          METHOD book.
                            total = 1.
                            total = 2.
                            total = 3.
                          ENDMETHOD.


                          METHOD close.
                            CLEAR total.
                          ENDMETHOD.


                          METHOD count.
                            total = total + 1.
                          ENDMETHOD.
                        ENDCLASS.
                        """.formatted(name, name))
                .withSource("testclasses", """
                        CLASS ltcl DEFINITION FOR TESTING.
                          PRIVATE SECTION.
                            METHODS:
                              books FOR TESTING.
                        ENDCLASS.

                        CLASS ltcl IMPLEMENTATION.
                          METHOD books.
                          ENDMETHOD.
                        ENDCLASS.
                        """);
    }

    static AbapObject anInterface(String name) {
        return object("INTF", name, "")
                .withSource("main", "INTERFACE " + name + " PUBLIC.\n  METHODS book.\nENDINTERFACE.\n");
    }

    public static AbapObject aProgram(String name) {
        return object("PROG", name, "'textSymbols': [{'id': '001', 'text': 'Ready', 'maxLength': 20}]")
                .withSource("main", "REPORT " + name + ".\n\nPERFORM run.\n\nFORM run.\n  WRITE TEXT-001.\nENDFORM.\n");
    }

    public static AbapObject aTable(String name) {
        return object("TABL", name, """
                'category': 'transparentTable', 'deliveryClass': 'A', 'enhancementCategory': 'notExtensible',
                'fields': [{'name': 'ID', 'key': true, 'notNull': true, 'dataType': 'CHAR', 'length': 10},
                           {'name': 'TITLE', 'dataType': 'CHAR', 'length': 20},
                           {'name': 'NOTE', 'dataType': 'CHAR', 'length': 30}],
                'settings': {'generalInformation': {'dataClassCategory': 'APPL0'}}""");
    }

    public static AbapObject aDomain(String name) {
        return object("DOMA", name, """
                'format': {'dataType': 'CHAR', 'length': 1}, 'outputCharacteristics': {'length': 1},
                'fixedValues': [{'fixedValue': 'O', 'description': 'Open'}]""");
    }

    static AbapObject aDataElement(String name) {
        return object("DTEL", name, """
                'dataTypeInformation': {'category': 'predefinedType', 'predefinedType': {'dataType': 'CHAR', 'length': 4}},
                'fieldLabels': {'short': 'Code', 'shortLength': 10, 'medium': 'Code', 'mediumLength': 20}""");
    }

    public static AbapObject messages(String name) {
        return object("MSAG", name, "'messages': [{'number': '001', 'text': 'One'}, {'number': '002', 'text': 'Two'}]");
    }

    static AbapObject aView(String name) {
        return object("DDLS", name, "'sourceOrigin': 'abapDevelopmentTools', 'sourceType': 'viewEntity'")
                .withSource(
                        "main",
                        "define view entity " + name
                                + " as select from t100\n{\n  key arbgb,\n  key msgnr,\n  text\n}\n");
    }

    public static AbapObject aGroup(String name) {
        AbapObject group = object("FUGR", name, """
                        'fixPointArithmetic': true,
                        'includes': [{'name': 'L%sTOP'}, {'name': 'SAPL%s', 'includeType': 'functionGroup'}]""".formatted(name, name))
                .withSource("include/L" + name + "TOP", "FUNCTION-POOL " + name + ".\n")
                .withSource("include/SAPL" + name, "INCLUDE L" + name + "TOP.\nINCLUDE L" + name + "UXX.\n");
        return addFunction("READ").apply(group);
    }

    static Edit code(String old, String replacement) {
        return code("main", old, replacement);
    }

    /** Replaces the last occurrence of a text in a source. */
    static Edit code(String role, String old, String replacement) {
        return object -> {
            String source = object.sources().getOrDefault(role, "");
            assertThat(source).contains(old);
            int at = source.lastIndexOf(old);
            return object.withSource(role, source.substring(0, at) + replacement + source.substring(at + old.length()));
        };
    }

    static Edit declare(String declaration, String before) {
        return code("  " + before, "    " + declaration + "\n  " + before);
    }

    static Edit addMethod(String name, String body) {
        return declare("METHODS " + name + ".", "PROTECTED SECTION.").and(implement(name, body));
    }

    static Edit implement(String name, String body) {
        return code("ENDCLASS.", "\n\n  METHOD " + name + ".\n    " + body + "\n  ENDMETHOD.\nENDCLASS.");
    }

    static Edit removeMethod(String name) {
        return code("    METHODS " + name + ".\n", "")
                .and(object -> object.withSource(
                        "main",
                        object.sources()
                                .getOrDefault("main", "")
                                .replaceFirst("(?s)\n\n  METHOD " + name + "\\..*?ENDMETHOD\\.\n", "")));
    }

    static Edit addTest(String name) {
        return code(
                        "testclasses",
                        " FOR TESTING.\nENDCLASS.",
                        " FOR TESTING,\n      " + name + " FOR TESTING.\nENDCLASS.")
                .and(code("testclasses", "ENDCLASS.", "  METHOD " + name + ".\n  ENDMETHOD.\nENDCLASS."));
    }

    static Edit set(String path, String text) {
        return object -> object.withProperty(path, text);
    }

    static Edit list(String path, Consumer<List<Struct>> change) {
        return object -> {
            List<Struct> items = new ArrayList<>(object.properties().list(path));
            change.accept(items);
            return object.withProperties(object.properties().with(path, ValueList.of(items)));
        };
    }

    static Edit add(String path, String item) {
        return list(path, items -> items.add(json(item)));
    }

    /** Gives the item at an index other members. */
    static Edit change(String path, int index, String members) {
        return list(path, items -> {
            Map<String, Value> changed = new HashMap<>(items.get(index).members());
            changed.putAll(json(members).members());
            items.set(index, Struct.of(changed));
        });
    }

    static Edit remove(String path, int index) {
        return list(path, items -> items.remove(index));
    }

    static Edit addField(String name) {
        return add("fields", "{'name': '" + name + "', 'dataType': 'CHAR', 'length': 5}");
    }

    static Edit addKey(String name) {
        String field = "{'name': '" + name + "', 'key': true, 'notNull': true, 'dataType': 'CHAR', 'length': 5}";
        return list(
                "fields",
                fields -> fields.add(
                        (int) fields.stream().filter(old -> old.flag("key")).count(), json(field)));
    }

    static Edit addMessage(String number, String text) {
        return add("messages", "{'number': '" + number + "', 'text': '" + text + "'}");
    }

    static Edit translate(String language, String texts) {
        return object -> {
            Map<String, Struct> translations = new HashMap<>(object.translations());
            translations.put(language, json(texts));
            return object.withTranslations(translations);
        };
    }

    /** As a system does, this gives the module the next include. */
    static Edit addFunction(String suffix) {
        return object -> {
            String name = object.key().name() + "_" + suffix;
            Struct function = json("{'name': '%s', 'header': {'description': 'Module'}, 'includeNumber': '0%d'}"
                    .formatted(name, object.properties().list("functions").size() + 1));
            return list("functions", items -> items.add(function))
                    .apply(object)
                    .withSource("function/" + name, sourceOf(function));
        };
    }

    static Edit addParameter(String name) {
        return object -> {
            Struct old = object.properties().list("functions").get(0);
            List<Struct> parameters = new ArrayList<>(old.list("signature.importing"));
            parameters.add(json("{'name': '" + name + "', 'typeName': 'I'}"));
            Struct function = old.with("signature.importing", ValueList.of(parameters));
            return list("functions", items -> items.set(0, function))
                    .apply(object)
                    .withSource("function/" + function.text("name"), sourceOf(function));
        };
    }

    private static String sourceOf(Struct function) {
        return "FUNCTION " + function.text("name").toLowerCase(Locale.ROOT) + ".\n" + SignatureBlock.render(function)
                + "  RETURN.\nENDFUNCTION.\n";
    }
}
