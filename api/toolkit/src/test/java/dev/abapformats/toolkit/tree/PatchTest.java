package dev.abapformats.toolkit.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatchTest {
    /** Lists named "keyed" tell their items by "id"; structures named "group" merely group. */
    private record TestShape(String name) implements Shape {
        @Override
        public Shape member(String member) {
            return new TestShape(member);
        }

        @Override
        public List<String> keys() {
            return name.equals("keyed") ? List.of("id") : List.of();
        }

        @Override
        public boolean isGroup() {
            return name.equals("group");
        }
    }

    private static final Shape SHAPE = new TestShape("");

    private final Random random = new Random(5);

    @Test
    void aPatchRestoresTheActualTreeAndItsOrder() {
        for (int run = 0; run < 2000; run++) {
            Struct base = tree(3);
            Struct actual = tree(3);
            Patch stored = new Patch((Struct) Json.parse(
                    "f", JsonText.compact(Patch.between(base, actual, SHAPE).data())));
            assertThat(JsonText.compact(stored.applyTo(base, SHAPE))).isEqualTo(JsonText.compact(actual));
        }
    }

    @Test
    void equalTreesGiveAPatchThatChangesNothing() {
        for (int run = 0; run < 500; run++) {
            Struct base = tree(3);
            Struct other = tree(3);
            assertThat(Patch.between(base, base, SHAPE)).isEqualTo(Patch.NONE);
            assertThat(JsonText.compact(Patch.NONE.applyTo(other, SHAPE))).isEqualTo(JsonText.compact(other));
        }
    }

    @Test
    void whatTheLaterBaseChangedWinsAndTheRestOfThePatchStays() {
        for (int run = 0; run < 2000; run++) {
            Struct base = tree(3);
            Struct actual = tree(3);
            Struct merged = Patch.between(base, actual, SHAPE).applyTo(base.with("a", "edited"), SHAPE);
            assertThat(merged).isEqualTo(actual.with("a", "edited"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
                    # base                   | actual                         | later base                      | merged
                    a:1,b:1                  | a:2,b:2                        | a:3,b:1                         | a:3,b:2
                    a:1,b:1                  | b:1                            | a:2,b:1                         | a:2,b:1
                    a:1,b:1                  | a:2,b:1                        | b:1                             | b:1
                    a:1                      | a:1,s:{x:1,y:1}                | a:1,s:{y:2}                     | a:1,s:{x:1,y:2}
                    s:{x:1}                  | s:{x:1,y:1}                    | a:1                             | a:1
                    group:{x:1}              | group:{x:1,y:1}                | a:1                             | a:1,group:{y:1}
                    keyed:[{id:1},{id:2}]    | keyed:[{id:1,x:1},{id:2,x:2}]  | keyed:[{id:3},{id:2}]           | keyed:[{id:3},{id:2,x:2}]
                    keyed:[{id:1},{id:2}]    | keyed:[{id:2},{id:1}]          | keyed:[{id:1},{id:3},{id:2}]    | keyed:[{id:2},{id:1},{id:3}]
                    keyed:[{id:1},{id:2}]    | keyed:[{id:1},{id:9},{id:2}]   | keyed:[{id:2},{id:1}]           | keyed:[{id:2},{id:1},{id:9}]
                    """)
    void mergesThreeWays(String base, String actual, String later, String merged) {
        assertThat(JsonText.compact(
                        Patch.between(parse(base), parse(actual), SHAPE).applyTo(parse(later), SHAPE)))
                .isEqualTo(JsonText.compact(parse(merged)));
    }

    @Test
    void extrasAreWhatOnlyTheActualTreeHolds() {
        Patch patch = Patch.between(parse("a:1,b:1,keyed:[{id:7}]"), parse("a:2,keyed:[{id:7,x:3}]"), SHAPE);
        assertThat(patch.extras())
                .containsExactly(
                        new Patch.Extra(List.of("a"), Decimal.of(2)),
                        new Patch.Extra(List.of("keyed", "[7]", "x"), Decimal.of(3)));
    }

    @Test
    void itemsWithTheSameIdentityAreAllKept() {
        ValueList list = ValueList.of(Stream.of("a", "a#2", "a", "")
                .map(id -> Struct.EMPTY.with("id", id))
                .toList());
        assertThat(SHAPE.member("keyed").itemsOf(list).keySet()).containsExactly("a", "a#2", "a#3", "");
        assertThat(Shape.UNKNOWN.itemsOf(list).keySet()).containsExactly("1", "2", "3", "4");
    }

    @Test
    void weavingPutsNewNamesBehindTheirPredecessors() {
        assertThat(Orders.weave(List.of("b", "a"), List.of("x", "a", "y", "z", "b")))
                .containsExactly("x", "b", "a", "y", "z");
    }

    /** The names include those that a patch uses itself, and one with a dot. */
    private Struct tree(int depth) {
        List<String> names = new ArrayList<>(List.of("a", "id", "keyed", "group", "base", "members", "order", "x.y"));
        Collections.shuffle(names, random);
        Map<String, Value> members = new LinkedHashMap<>();
        names.subList(0, random.nextInt(6)).forEach(name -> members.put(name, value(depth - 1)));
        return Struct.of(members);
    }

    private Value value(int depth) {
        return switch (random.nextInt(depth <= 0 ? 2 : 5)) {
            case 0 -> new Text("t".repeat(random.nextInt(3)));
            case 1 -> Decimal.of(random.nextInt(2));
            case 2 ->
                new ValueList(Stream.generate(() -> value(depth - 1))
                        .limit(random.nextInt(4))
                        .toList());
            default -> tree(depth);
        };
    }

    private static Struct parse(String members) {
        return (Struct) Json.parse("f", "{" + members.replaceAll("([a-z]+):", "\"$1\":") + "}");
    }
}
