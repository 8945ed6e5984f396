package dev.abapformats.aff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.testkit.TestHost;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
    private static final String DDL = "zloan.tabl.ddic";
    private static final String TABLE = """
            @EndUserText.label : 'Loans'
            @AbapCatalog.enhancement.category : #EXTENSIBLE_ANY
            @AbapCatalog.tableCategory : #TRANSPARENT
            @AbapCatalog.deliveryClass : #A
            @AbapCatalog.dataMaintenance : #ALLOWED
            define table zloan {

              key client : abap.clnt not null;
              @AbapCatalog.foreignKey.label : 'Reader''s book'
              @AbapCatalog.foreignKey.keyType : #KEY
              @AbapCatalog.foreignKey.screenCheck : false
              key book   : /acme/book not null
                with foreign key [0..*,1] zbook
                  where client = zloan.client
                    and kind = 'B'
                with value help zbooks
                  where id = zloan.book;
              @EndUserText.label : 'Fee'
              @Semantics.amount.currencyCode : 'zloan.key'
              fee        : abap.curr(9,2);
              key        : abap.cuky;
              include zdates with suffix _in;
              "%admin"   : include zadmin;

            }
            """;

    @Test
    void readsAndWritesATableAsAdtSpellsIt() {
        AbapObject table = Aff.object("TABL", "ZLOAN", """
                {'category': 'transparentTable', 'deliveryClass': 'A', 'dataMaintenance': 'allowed', 'enhancementCategory': 'extensibleAny',
                 'fields': [
                  {'name': 'CLIENT', 'key': true, 'notNull': true, 'dataType': 'CLNT', 'length': 3},
                  {'name': 'BOOK', 'key': true, 'notNull': true, 'typeName': '/ACME/BOOK',
                   'foreignKey': {'checkTable': 'ZBOOK', 'description': 'Reader`s book', 'keyType': 'key', 'noScreenCheck': true,
                                  'cardinality': 'CN', 'checkCardinality': '1', 'hasOpenPositions': true,
                                  'keys': [{'table': 'ZLOAN', 'field': 'CLIENT', 'checkField': 'CLIENT'}, {'table': '`B`', 'checkField': 'KIND'}]},
                   'searchHelp': {'name': 'ZBOOKS', 'parameters': [{'name': 'ID', 'table': 'ZLOAN', 'field': 'BOOK'}]}},
                  {'name': 'FEE', 'dataType': 'CURR', 'length': 9, 'decimals': 2, 'description': 'Fee',
                   'referenceTable': 'ZLOAN', 'referenceField': 'KEY', 'referenceKind': 'currency'},
                  {'name': 'KEY', 'dataType': 'CUKY', 'length': 5},
                  {'include': 'ZDATES', 'suffix': '_IN'},
                  {'include': 'ZADMIN', 'groupName': '%ADMIN'}]}""");

        assertThat(Aff.write(table)).containsEntry(DDL, TABLE);
        assertThat(read(TABLE).properties()).isEqualTo(table.properties());
        assertThat(read(TABLE).remainder().leftovers()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{'category': 'structure', 'fields': [{'name': 'A', 'typeName': 'ZCL_A', 'isReference': true}]} | define structure zloan { | a : reference to zcl_a;",
                "{'category': 'appendStructure', 'baseTable': 'ZB', 'fields': [{'name': 'ZZA', 'dataType': 'STRING'}]} | extend type zb with zloan { | zza : abap.string(0);"
            })
    void hasStructuresAndAppends(String properties, String opening, String field) {
        AbapObject structure = Aff.object("TABL", "ZLOAN", properties);
        String text = "@EndUserText.label : 'Loans'\n@AbapCatalog.enhancement.category : #NOT_CLASSIFIED\n" + opening
                + "\n\n  " + field + "\n\n}\n";

        assertThat(Aff.write(structure)).containsEntry(DDL, text);
        assertThat(read(text).properties()).isEqualTo(structure.properties());
    }

    @Test
    void changesOneLineOfAHandWrittenText() {
        String text = """
                // Owned by the desk
                @EndUserText.label: 'Loans'
                @AbapCatalog.enhancementCategory: #NOT_EXTENSIBLE
                @AbapCatalog.activationType: #ADAPT_C_STRUCTURES
                DEFINE STRUCTURE zloan { /* first */ BOOK: zbook;
                  days : abap.dec(3,0); -- at most a year
                  include zdates
                    @AbapCatalog.foreignKey.screenCheck : true
                    extend due :
                      with foreign key zday where day = zloan.due
                      remove value help; }
                """;
        AbapObject table = read(text);
        List<Struct> fields = new ArrayList<>(table.properties().list("fields"));
        fields.set(1, fields.get(1).with("length", Decimal.of(4)));

        assertThat(Aff.write(table)).containsEntry(DDL, text);
        assertThat(Aff.write(table.withProperties(table.properties().with("fields", ValueList.of(fields)))))
                .containsEntry(DDL, text.replace("(3,0)", "(4,0)"));
        assertThat(table.remainder().leftovers())
                .extracting(Leftover::path)
                .containsExactly("comments", "@AbapCatalog.activationType", "extend");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "abap.clnt not null; | abap.clnt not null | 9 | column 3: expected \";\", but found @",
                "abap.curr | abap.money | 20 | column 21: expected a built-in type such as char or dec, but found money",
                "(9,2) | (9,x) | 20 | column 28: expected a number, but found x",
                "~#ALLOWED~ | #SOMETIMES | 5 | column 32: @AbapCatalog.dataMaintenance takes one of #RESTRICTED",
                "'Fee' | 'Fee | 18 | column 24: the quote is not closed",
                "[0..*,1] | [1..0,1] | 13 | column 23: a cardinality is",
                "define table | define view | 6 | column 1: expected \"define table\"",
                "} | /* } | 25 | column 1: the comment is not closed"
            })
    void namesLineAndColumnOfAFault(String right, String wrong, int line, String message) {
        Diagnostic fault = Aff.failure(DDL, TABLE.replace(right, wrong));

        assertThat(fault)
                .extracting(Diagnostic::code, Diagnostic::file, Diagnostic::line)
                .containsExactly(Codes.MALFORMED, DDL, line);
        assertThat(fault.message()).contains(message);
    }

    @Test
    void keepsAnyTextInsideItsLiteralOrName() {
        String text = "X'; \"EVIL\" : ABAP.INT4; } // /* \\";
        Struct field = Struct.EMPTY.with("name", text).with("typeName", text).with("description", text);
        AbapObject table =
                Aff.object("TABL", "ZLOAN", "{'category': 'structure'}").withProperty("header.description", text);
        table = table.withProperties(table.properties()
                .with("fields", ValueList.of(List.of(field, field.with("description", "a\n}")))));

        assertThat(Aff.read(Aff.write(table)).properties().list("fields"))
                .containsExactly(field, field.with("description", "a }"));
    }

    @Test
    void saysWhenItGoesByNames() {
        AbapObject table = Aff.object("TABL", "ZLOAN", """
                {'fields': [{'name': 'A', 'typeName': 'ZA', 'referenceTable': 'ZOTHER', 'referenceField': 'FEE_CURR',
                             'foreignKey': {'checkTable': 'ZOTHER', 'keys': [{'table': 'ZLOAN', 'field': 'A'}]}}]}""");
        TestHost host = Aff.host();

        assertThat(host.write(table).get(DDL).decode(StandardCharsets.UTF_8))
                .contains("@Semantics.amount.currencyCode : 'zother.fee_curr'", "where a = zloan.a;");
        assertThat(host.diagnostics())
                .extracting(Diagnostic::code, Diagnostic::path)
                .containsExactly(
                        tuple(Codes.ASSUMED, "fields[A].referenceKind"),
                        tuple(Codes.ASSUMED, "fields[A].foreignKey.keys"));
    }

    @Test
    void findsATextThatDefinesAnotherTable() {
        assertThat(Aff.check("zloan.tabl.json", Aff.METADATA, DDL, TABLE.replace("table zloan", "table zfee")))
                .extracting(Diagnostic::code, Diagnostic::line)
                .containsExactly(tuple(Codes.NAME_MISMATCH, 6));
    }

    private static AbapObject read(String ddl) {
        return Aff.read("zloan.tabl.json", Aff.METADATA, DDL, ddl);
    }
}
