package dev.abapformats.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelComparisonTest {

    private static List<String> compare(String type, String first, String second) {
        return describe(object(type, first), object(type, second));
    }

    private static AbapObject object(String type, String json) {
        return AbapObject.of(new ObjectKey(type, "Z"))
                .withProperties((Struct) Json.parse("test", json.replace('\'', '"')));
    }

    private static List<String> describe(AbapObject first, AbapObject second) {
        return ModelComparison.between(first, second).stream()
                .map(d -> d.kind() + " " + d.place() + (d.derived() ? " (derived)" : ""))
                .toList();
    }

    @Test
    void pairsListItemsByKey() {
        assertThat(compare(
                        "TABL",
                        "{'fields':[{'name':'A','length':13},{'name':'B'},{'name':'C','resolved':{'typeKind':'E'}}]}",
                        "{'fields':[{'name':'C'},{'name':'A','length':15},{'name':'D'}]}"))
                .containsExactly(
                        "CHANGED fields[A].length",
                        "REMOVED fields[B]",
                        "REMOVED fields[C].resolved.typeKind (derived)",
                        "ADDED fields[D]",
                        "REORDERED fields");
    }

    @Test
    void defaultsAndMeaninglessOrderAreNoDifference() {
        assertThat(compare(
                        "CLAS",
                        "{'category':'generalObjectType','descriptions':{'types':[{'name':'A'},{'name':'B'}]}}",
                        "{'descriptions':{'types':[{'name':'B'},{'name':'A'}]}}"))
                .isEmpty();
    }

    @Test
    void comparesUndeclaredTypesByPosition() {
        assertThat(compare("CHKC", "{'a':[1,2],'b':[1]}", "{'a':[1,3],'b':[0,1]}"))
                .containsExactly("CHANGED a[2]", "CHANGED b");
    }

    @Test
    void comparesClassesByMethod() {
        String head = "CLASS z DEFINITION.\nPUBLIC SECTION.\nENDCLASS.\nCLASS z IMPLEMENTATION.\n";
        String first = "METHOD a.\nENDMETHOD.\n";
        AbapObject one = object("CLAS", "{}").withSource("main", head + first + "METHOD b.\nENDMETHOD.\nENDCLASS.\n");
        AbapObject two = one.withSource("main", head + "METHOD b.\nx = 1.\nENDMETHOD.\n\n" + first + "ENDCLASS.\n");

        assertThat(describe(one, two)).containsExactly("CHANGED sources[main].method B");
    }
}
