package dev.abapformats.engine.references;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.references.scan.ReferenceRule;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeclaredReferencesTest {

    @Test
    void eachDeclarationNamesPropertiesAndAKindThatExist() {
        List<String> faults = new ArrayList<>();
        for (String type : Vocabulary.types()) {
            Property root = Vocabulary.of(type).orElseThrow();
            for (ReferenceRule rule : ReferenceRule.of(type)) {
                String path = String.join(".", rule.path());
                String parent = path.substring(0, path.lastIndexOf('.') + 1);
                List<String> named =
                        new ArrayList<>(List.of(path, rule.kindMember().isEmpty() ? "" : parent + rule.kindMember()));
                rule.condition().ifPresent(condition -> named.add(parent + condition.member()));
                named.stream()
                        .filter(name -> !name.isEmpty() && root.find(name).isEmpty())
                        .forEach(name -> faults.add(type + " " + name));
                if (!rule.kind().matches("[A-Z0-9]{4}|")
                        && SymbolKind.of(rule.kind()).named().contains(rule.kind())) {
                    faults.add(type + " " + rule.kind());
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void aMemberBesideTheNameSaysWhatItIs() {
        AbapObject element =
                AbapObject.of(new ObjectKey("DTEL", "ZOWN")).withProperty("dataTypeInformation.typeName", "ZA");

        assertThat(Scanned.of(element.withProperty("dataTypeInformation.category", "domain")))
                .isEqualTo("DOMA:ZA");
        assertThat(Scanned.of(element.withProperty("dataTypeInformation.category", "referenceClasIntType")))
                .isEqualTo("class:ZA");
        assertThat(Scanned.of(element.withProperty("dataTypeInformation.category", "referenceToPredefinedType")))
                .isEmpty();
    }

    @Test
    void aScreenFieldNeedsItsStructureOnlyIfItIsFromTheDictionary() {
        List<Struct> fields = List.of(
                Struct.EMPTY.with("name", "*ZA-FIELD").with("fromDictionary", Flag.TRUE),
                Struct.EMPTY.with("name", "ZB-FIELD"),
                Struct.EMPTY.with("name", "ZBUTTON"));
        Struct screen = Struct.EMPTY.with("number", "0100").with("fields", ValueList.of(fields));
        AbapObject program = AbapObject.of(new ObjectKey("PROG", "ZOWN"))
                .withProperties(Struct.EMPTY.with("screens", ValueList.of(List.of(screen))));

        assertThat(Scanned.of(program)).isEqualTo("structure:ZA data:ZB:optional");
    }

    @Test
    void aFunctionGroupDefinesItsModulesAndTheirConversionRoutines() {
        Struct parameter = Struct.EMPTY.with("name", "A").with("typeName", "ZIF_A=>TY");
        Struct builtIn = Struct.EMPTY.with("name", "B").with("typeName", "STRING");
        Struct module = Struct.EMPTY
                .with("name", "CONVERSION_EXIT_ZISBN_INPUT")
                .with("signature.importing", ValueList.of(List.of(parameter, builtIn)));
        AbapObject group = AbapObject.of(new ObjectKey("FUGR", "ZOWN"))
                .withProperties(Struct.EMPTY.with("functions", ValueList.of(List.of(module))));

        assertThat(Scanned.of(group))
                .isEqualTo("function:CONVERSION_EXIT_ZISBN_INPUT:defines conversion:ZISBN:defines type:ZIF_A");
    }
}
