package dev.abapformats.engine.references;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.engine.references.ReferenceIndex.Detail;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReferenceIndexTest {
    private static final AbapObject VIEW =
            code("DDLS", "ZSOURCE", "@AbapCatalog.sqlViewName: 'ZSQL' define view zentity as select from t { f }");

    @Test
    void aNameLeadsToTheObjectThatHoldsIt() {
        AbapObject user = code("PROG", "ZUSER", """
                CALL FUNCTION 'Z_A'. PERFORM f(saplzgroup). DATA a TYPE zentity. SELECT f FROM zsql INTO a.
                DATA b TYPE zpool_ty. b = zpool_c. DATA c TYPE zboth.""");
        AbapObject pool = code("TYPE", "ZPOOL", "TYPES zpool_ty TYPE i. CONSTANTS zpool_c TYPE i VALUE 1.");
        ReferenceIndex index = index(
                Detail.ALL,
                user,
                group("ZGROUP", "Z_A"),
                VIEW,
                pool,
                code("DOMA", "ZBOTH", ""),
                code("TTYP", "ZBOTH", ""));

        assertThat(index.linksOf(user.key()).stream().map(link -> link.symbol().name() + link.targets()))
                .containsExactly(
                        "Z_A[FUGR ZGROUP]",
                        "SAPLZGROUP[FUGR ZGROUP]",
                        "ZENTITY[DDLS ZSOURCE]",
                        "ZSQL[DDLS ZSOURCE]",
                        "ZPOOL_TY[TYPE ZPOOL]",
                        "ZPOOL_C[TYPE ZPOOL]",
                        "ZBOTH[TTYP ZBOTH]");
    }

    @ParameterizedTest
    @EnumSource
    void whatAnotherIncludeOrASuperclassDeclaresIsNotMissing(Detail detail) {
        ReferenceIndex index = index(
                detail,
                code("PROG", "ZMAIN", "INCLUDE: ztop, zforms."),
                include("ZTOP", "TYPES zshared TYPE i. DATA zdata TYPE i."),
                include("ZFORMS", "DATA: a TYPE zshared, b LIKE zdata, c TYPE zinherited."),
                code("CLAS", "ZCL_A", "CLASS zcl_a DEFINITION PUBLIC. TYPES zinherited TYPE i."),
                code("CLAS", "ZCL_B", "CLASS zcl_b DEFINITION PUBLIC INHERITING FROM zcl_a."),
                code(
                        "CLAS",
                        "ZCL_C",
                        "CLASS zcl_c DEFINITION PUBLIC INHERITING FROM zcl_b. DATA: a TYPE zinherited, b TYPE zshared."));

        assertThat(missing(index)).containsExactly("ZINHERITED[PROG ZFORMS]", "ZSHARED[CLAS ZCL_C]");
    }

    @ParameterizedTest
    @EnumSource
    void onlyACustomersNamesAreMissing(Detail detail) {
        ReferenceIndex index = index(detail, code("PROG", "/OWN/USER", """
                DATA: a TYPE matnr, b TYPE /own/b, c TYPE /other/c, d TYPE yd VALUE 'ZLITERAL'.
                CALL FUNCTION: 'ENQUEUE_EZLOCK', 'ENQUEUE_EZCREATED', 'ENQUEUE_E_TABLE'. create( 'EZCREATED' )."""));

        assertThat(missing(index))
                .containsExactly("/OWN/B[PROG /OWN/USER]", "EZLOCK[PROG /OWN/USER]", "YD[PROG /OWN/USER]");
    }

    @Test
    void anExtractionTakesWhatCompletesAnObjectButNotItsOtherUsers() {
        AbapObject service = code("SRVD", "ZSERVICE", "define service zservice { expose zentity; }");
        AbapObject access = code("DCLS", "ZACCESS", "define role zaccess { grant select on zentity; }");
        ReferenceIndex index = index(Detail.ALL, service, VIEW, access, code("PROG", "ZOTHER", "DATA a TYPE zentity."));

        assertThat(Extraction.needsOf(List.of(service.key()), index, _ -> true).added())
                .containsOnlyKeys(VIEW.key());
        assertThat(Extraction.wholeOf(List.of(service.key()), index, _ -> true).added())
                .containsOnlyKeys(VIEW.key(), access.key());
    }

    @Test
    void aRemovedGroupIsStillUsedOnlyIfItsModuleDidNotMove() {
        AbapObject user = code("PROG", "ZUSER", "CALL FUNCTION: 'Z_A', 'Z_B'.");
        AbapObject moved = group("ZMOVED", "Z_A");
        AbapObject gone = group("ZGONE", "Z_B");

        assertThat(StillUsed.among(
                        List.of(moved.key(), gone.key()),
                        index(Detail.ALL, user, moved, gone),
                        index(Detail.ALL, user, group("ZNEW", "Z_A"))))
                .hasToString("{FUGR ZGONE=[PROG ZUSER]}");
    }

    private static List<String> missing(ReferenceIndex index) {
        MissingNames names = new MissingNames(index, List.of());
        return names.neededBy(index.keys()).stream()
                .filter(missing -> names.isCustomers(missing.symbol()))
                .map(missing -> missing.symbol().name() + missing.users())
                .toList();
    }

    private static ReferenceIndex index(Detail detail, AbapObject... objects) {
        ReferenceIndex index = new ReferenceIndex(
                Stream.of(objects).map(AbapObject::key).toList(),
                key -> {
                    throw new AssertionError(key + " was added, and need not be read.");
                },
                detail,
                Monitor.NONE);
        Stream.of(objects).forEach(object -> index.add(object.key(), index.summaryOf(object)));
        return index;
    }

    private static AbapObject code(String type, String name, String source) {
        return AbapObject.of(new ObjectKey(type, name)).withSource(AbapObject.MAIN, source);
    }

    private static AbapObject include(String name, String source) {
        return code("PROG", name, source).withProperty("generalInformation.programType", "include");
    }

    private static AbapObject group(String name, String module) {
        return AbapObject.of(new ObjectKey("FUGR", name))
                .withProperties(
                        Struct.EMPTY.with("functions", ValueList.of(List.of(Struct.EMPTY.with("name", module)))));
    }
}
