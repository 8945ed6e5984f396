package dev.abapformats.toolkit.abap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.Json;
import org.junit.jupiter.api.Test;

class SignatureBlockTest {
    @Test
    void hasGermanTitlesForAGermanGroup() {
        assertThat(SignatureBlock.render(Struct.EMPTY, "de")).contains("*\"*\"Lokale Schnittstelle:\n");
    }

    @Test
    void laysOutEachKindOfParameterAndWrapsLongLines() {
        Struct function = (Struct) Json.parse("f", """
                {"processingType": "update", "exceptionClasses": true, "signature": {
                  "importing": [{"name": "A", "byValue": true, "typing": "like", "typeName": "SY-DATUM", "default": "SY-DATUM"},
                                {"name": "A_LONG_NAME_FOR_A_PARAMETER", "typeName": "ZIF_SOME_TYPES=>TY_A_LONG_NAME", "optional": true}],
                  "exporting": [{"name": "B", "typing": "typeRefTo", "typeName": "DATA"}],
                  "changing": [{"name": "C", "typing": "untyped", "default": "'x\\nWRITE 1'"}],
                  "tables": [{"name": "D", "typing": "like", "typeName": "ZROW"}],
                  "exceptions": [{"name": "ZCX_LATE", "resumable": true}]}}""");

        assertThat(SignatureBlock.render(function)).isEqualTo("""
                *"----------------------------------------------------------------------
                *"*"Update Function Module:
                *"
                *"*"Local Interface:
                *"  IMPORTING
                *"     VALUE(A) LIKE  SY-DATUM DEFAULT SY-DATUM
                *"     REFERENCE(A_LONG_NAME_FOR_A_PARAMETER) TYPE
                *"        ZIF_SOME_TYPES=>TY_A_LONG_NAME OPTIONAL
                *"  EXPORTING
                *"     REFERENCE(B) TYPE REF TO  DATA
                *"  TABLES
                *"      D STRUCTURE  ZROW
                *"  CHANGING
                *"     REFERENCE(C) DEFAULT 'x WRITE 1'
                *"  RAISING
                *"      RESUMABLE(ZCX_LATE)
                *"----------------------------------------------------------------------
                """);
    }
}
