package dev.abapformats.toolkit.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import org.junit.jupiter.api.Test;

class DraftTest {
    @Test
    void buildsStructuresAndListsOnTheWay() {
        Draft draft = new Draft().set("a.b.c", "1").set("a.empty", "");
        draft.add("a.list", "x").set("n", "first");
        draft.add("a.list", "x").set("n", "second");
        draft.item("a.list", "x").set("m", Flag.TRUE);
        draft.item("a.list", "y");
        assertThat(draft.build()).hasToString("{a={b={c=1}, list=[{n=first, m=true}, {n=second}, {}]}}");
        assertThat(draft.has("a.list", "y")).isTrue();
    }

    @Test
    void askingChangesNothing() {
        Draft draft = new Draft().set("a", "1");
        assertThat(draft.has("b.list", "x")).isFalse();
        assertThat(draft.has("a", "x")).isFalse();
        assertThat(draft.build()).hasToString("{a=1}");
    }

    @Test
    void aStructureThatWasSetCanBeAddedTo() {
        Draft draft = new Draft().set("a", Struct.EMPTY.with("b.c", "1")).set("a.b.d", "2");
        assertThat(draft.build()).hasToString("{a={b={c=1, d=2}}}");
    }
}
