package dev.abapformats.itests.merge;

import dev.abapformats.api.model.AbapObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A repository as independent slots, each empty or holding a number: a method, a declaration, a statement, a field, a
 * message, a translation, a fixed value, a whole object. Each shows as {@code SLOT_NUMBER} in some text of its object.
 */
record Facts(Map<String, Integer> values) {
    private static final int EACH = 4;
    private static final Pattern SHOWN = Pattern.compile("([A-Z]{4}_[A-Z]\\d)_(\\d+)");

    static final List<String> SLOTS = Stream.concat(
                    Stream.of("CLAS_M", "CLAS_A", "CLAS_L", "TABL_F", "MSAG_M", "MSAG_T", "DOMA_V")
                            .flatMap(kind -> IntStream.range(0, EACH).mapToObj(number -> kind + number)),
                    Stream.of("INTF_O0", "PROG_O0"))
            .toList();

    static String typeOf(String slot) {
        return slot.substring(0, 4);
    }

    static Facts random(Random random) {
        Map<String, Integer> values = new TreeMap<>();
        SLOTS.stream().filter(slot -> isFixed(slot) || random.nextInt(3) > 0).forEach(slot -> values.put(slot, 1));
        return new Facts(values);
    }

    /** What a repository says. A slot that shows twice fails. */
    static Facts of(Repo repo) throws IOException {
        return new Facts(new TreeMap<>(repo.objects().stream()
                .flatMap(object -> SHOWN.matcher(
                                object.properties() + " " + object.translations() + " " + object.sources())
                        .results())
                .collect(Collectors.toMap(shown -> shown.group(1), Facts::numberIn))));
    }

    private static int numberIn(MatchResult shown) {
        return Integer.parseInt(shown.group(2));
    }

    /** Sets or clears some of the allowed slots. There are few numbers, so two sides often make the same edit. */
    Facts edited(Random random, Predicate<String> allowed) {
        Map<String, Integer> changed = new TreeMap<>(values);
        for (String slot : SLOTS) {
            int number = random.nextInt(3);
            if (allowed.test(slot) && random.nextInt(3) == 0) {
                changed.compute(slot, (name, old) -> (number == 0 && !isFixed(slot)) ? null : (Integer) (number + 2));
            }
        }
        return new Facts(changed);
    }

    /** Statements are only changed. Two added at one place would rightly conflict. */
    private static boolean isFixed(String slot) {
        return slot.startsWith("CLAS_L");
    }

    Repo in(String format) throws IOException {
        List<AbapObject> objects = new ArrayList<>(List.of(aClass(), aTable(), messages(), aDomain()));
        each("INTF_O", (number, text) -> text)
                .forEach(text -> objects.add(Edits.anInterface("ZIF_LAWS").withProperty("header.description", text)));
        each("PROG_O", (number, text) -> text)
                .forEach(text -> objects.add(Edits.aProgram("ZLAWS").withProperty("header.description", text)));
        return Repo.of(format, objects);
    }

    private AbapObject aClass() {
        return Edits.object("CLAS", "ZCL_LAWS", "")
                .withSource(
                        "main",
                        "CLASS ZCL_LAWS DEFINITION PUBLIC.\n  PUBLIC SECTION.\n    METHODS run.\n"
                                + lines("CLAS_M", (number, text) -> "    METHODS m" + number + ".\n")
                                + "  PROTECTED SECTION.\n  PRIVATE SECTION.\n"
                                + lines(
                                        "CLAS_A",
                                        (number, text) ->
                                                "    DATA a" + number + " TYPE string VALUE '" + text + "'.\n")
                                + "ENDCLASS.\n\nCLASS ZCL_LAWS IMPLEMENTATION.\n"
                                + lines(
                                        "CLAS_M",
                                        (number, text) ->
                                                "  METHOD m" + number + ".\n    WRITE '" + text + "'.\n  ENDMETHOD.\n")
                                + "  METHOD run.\n"
                                + lines(
                                        "CLAS_L",
                                        (number, text) -> "    WRITE '" + text + "'.\n    SKIP " + number + ".\n")
                                + "  ENDMETHOD.\nENDCLASS.\n");
    }

    private AbapObject aTable() {
        return with(
                Edits.aTable("ZLAWS"),
                "fields",
                each(
                        "TABL_F",
                        (number, text) -> "{'name': 'F" + number
                                + "', 'dataType': 'CHAR', 'length': 5, 'description': '" + text + "'}"));
    }

    private AbapObject messages() {
        AbapObject object = Edits.object("MSAG", "ZLAWS", "");
        object = with(
                object,
                "messages",
                IntStream.range(0, EACH)
                        .mapToObj(number -> message(number, "Fixed"))
                        .toList());
        object = with(object, "messages", each("MSAG_M", (number, text) -> message(EACH + number, text)));
        return Edits.translate("de", "{'messages': [" + String.join(", ", each("MSAG_T", Facts::message)) + "]}")
                .apply(object);
    }

    private AbapObject aDomain() {
        return with(
                Edits.aDomain("ZLAWS"),
                "fixedValues",
                each("DOMA_V", (number, text) -> "{'fixedValue': '" + number + "', 'description': '" + text + "'}"));
    }

    private static String message(int number, String text) {
        return "{'number': '00" + number + "', 'text': '" + text + "'}";
    }

    private static AbapObject with(AbapObject object, String path, List<String> items) {
        return Edits.list(path, list -> items.forEach(item -> list.add(Edits.json(item))))
                .apply(object);
    }

    private String lines(String kind, BiFunction<Integer, String, String> line) {
        return String.join("", each(kind, line));
    }

    private List<String> each(String kind, BiFunction<Integer, String, String> form) {
        return IntStream.range(0, EACH)
                .filter(number -> values.containsKey(kind + number))
                .mapToObj(number -> form.apply(number, kind + number + "_" + values.get(kind + number)))
                .toList();
    }
}
