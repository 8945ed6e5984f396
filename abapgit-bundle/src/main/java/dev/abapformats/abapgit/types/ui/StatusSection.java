package dev.abapformats.abapgit.types.ui;

import dev.abapformats.abapgit.xml.View;

/** The GUI statuses and titles of a program or function group. The section has their texts in the main language only. */
public final class StatusSection {
    private StatusSection() {}

    /** The section CUA. */
    public static View statuses() {
        return View.group("CUA")
                .onlyIf(output ->
                        !output.writing().properties().struct("guiStatus").isEmpty())
                .with(
                        View.structure("ADM", "CUA_ADM").columns("~ACTCODE ~MENCODE ~PFKCODE MOD_LANGU"),
                        described("STA", "RSMPE_STAT", "CODE")
                                .columns("*CODE MODAL ACTCODE PFKCODE BUTCODE INT_NOTE CTXCODE"),
                        described("FUN", "RSMPE_FUNT", "CODE", "TEXTNO")
                                .columns(
                                        "*CODE *TEXTNO TYPE TEXT_TYPE TEXT_NAME ICON_ID FUN_TEXT ICON_TEXT INFO_TEXT PATH USAGE"),
                        rows("MEN", "RSMPE_MEN").columns("*CODE *NO REF_TYPE REF_CODE REF_NO"),
                        described("MTX", "RSMPE_MNLT", "CODE")
                                .inGivenOrder()
                                .columns("*CODE TEXT_TYPE TEXT_NAME TEXT PATH INT_NOTE"),
                        rows("ACT", "RSMPE_ACT").columns("*CODE *NO MENUCODE"),
                        rows("BUT", "RSMPE_BUT").columns("*PFK_CODE *CODE *NO PFNO"),
                        rows("PFK", "RSMPE_PFK").columns("*CODE *PFNO FUNCODE FUNNO"),
                        rows("SET", "RSMPE_STAF").columns("*STATUS *FUNCTION"),
                        described("DOC", "RSMPE_ATRT", "OBJ_TYPE", "OBJ_CODE", "SUB_CODE")
                                .columns("*OBJ_TYPE *OBJ_CODE *SUB_CODE MODAL NORM INT_NOTE"),
                        described("TIT", "RSMPE_TITT", "CODE").columns("*CODE TEXT"),
                        rows("BIV", "RSMPE_BUTS").columns("*OBJ_CODE *SUB_CODE *FCODE"));
    }

    private static View rows(String name, String rowName) {
        return View.rows(name, rowName, "CUA_" + name);
    }

    private static View described(String name, String rowName, String... keys) {
        return rows(name, rowName).join("CUA_" + name + "_T", keys);
    }
}
