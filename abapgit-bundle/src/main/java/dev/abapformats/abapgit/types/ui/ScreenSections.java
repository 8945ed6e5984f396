package dev.abapformats.abapgit.types.ui;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;

/** The screens of a program or function group: the section DYNPROS, and a file for each flow logic. */
public final class ScreenSections implements XmlStep {
    private static final String STAND_INS = "standIns";
    private static final String WITHOUT_LOGIC = "withoutFlowLogic";
    private static final String SPACES = "SPACES";
    private static final String CONDENSED = "condensedFlowLogic";
    private static final int LONGEST_LINE = 255;
    private static final String NATIVE = "nativeScreens";

    /** The columns of D021S that are raw, and so in base64. All but the first have one byte. */
    private static final List<String> RAW =
            List.of("DIDX FLG1 FLG2 FLG3 FMB1 FMB2 LENG LINE COLN LANF LBLK LREP AGLT ADEZ".split(" "));

    @Override
    public void addTo(XmlType type, View section) {
        type.with(screens())
                .afterReading(ScreenSections::read)
                .beforeWriting(ScreenSections::write)
                .check(ScreenRules::check);
    }

    /** The section. The dictionary leaves the type of a normal screen blank, where abapGit has N. */
    private static View screens() {
        return View.rows("DYNPROS", "item", "D020S")
                .sorted("DNUM")
                .with(
                        View.group("HEADER").columns("""
                                ~PROGRAM=PROG *SCREEN=DNUM ~LANGUAGE=SPRA DESCRIPT=DTXT TYPE NEXTSCREEN=FNUM
                                SCREENGROUP=DGRP LINES=NOLI:3 COLUMNS=NOCO:3 HOLD_DATA NO_COMPR NO_EXECUTE KEEP_SCPOS NO_TOOLBAR
                                """),
                        containers(),
                        fields(),
                        View.rows("FLOW_LOGIC", "RPY_DYFLOW", "D022S")
                                .linked("DNUM")
                                .columns("~LINE"),
                        View.rows(SPACES, "item", SPACES).linked("DNUM").scalar("~INDENT"),
                        View.structure("NAT_HEADER", "NAT_HEADER")
                                .linked("DNUM")
                                .columns("""
                                ~PROG ~DNUM ~TYPE ~FNUM ~DGRP ~BZMX ~BZBR MILI ~MICO ~NOLI ~NOCO ~CUAN ~SPRA -DGEN -TGEN
                                """),
                        nativeFields(),
                        View.rows("NAT_TEXTS", "D021T", "D021T")
                                .linked("DNUM")
                                .allLanguages()
                                .sorted("LANG", "FLDN")
                                .columns("~PROG ~DYNR *LANG *FLDN DTXT"))
                .join("D020T", "DNUM")
                .onWrite((output, row) -> row.fill("TYPE", "N"))
                .onRead((name, row) -> row.set("DYNR", row.get("DNUM"))
                        .set("TYPE", row.get("TYPE").replace("N", "")));
    }

    private static View containers() {
        return View.rows("CONTAINERS", "RPY_DYCATT", "RPY_DYCATT")
                .linked("DNUM")
                .columns("""
                *TYPE *NAME ELEMENT_OF LINE:3 COLUMN:3 LENGTH:3 HEIGHT:3 C_RESIZE_V C_RESIZE_H C_LINE_MIN:3 C_COLN_MIN:3
                C_SCROLL_V C_SCROLL_H TC_TABTYPE TC_SEPAR_V TC_SEPAR_H TC_TITLE TC_HEADER TC_CONFIG TC_SEL_LNS TC_SEL_CLS
                TC_LSEL_CL TC_FIXCOL:3
                """);
    }

    /** Older versions of abapGit also wrote the texts that come from the dictionary. */
    private static View fields() {
        return View.rows("FIELDS", "RPY_DYFATC", "RPY_DYFATC")
                .linked("DNUM")
                .inGivenOrder()
                .columns("""
                        ~CONT_TYPE CONT_NAME *TYPE *NAME TEXT DROPDOWN ICON_NAME ICON_QINFO ICON_QSPEC WITH_ICON ROLLING LINE:3
                        COLUMN:3 LENGTH:3 VISLENGTH:3 HEIGHT:3 GROUP1 GROUP2 GROUP3 GROUP4 PUSH_FCODE PUSH_FTYPE CXT_MENON FORMAT
                        FROM_DICT MODIFIC CONV_EXIT PARAM_ID SET_PARAM GET_PARAM UP_LOWER FOREIGNKEY INPUT_FLD OUTPUT_FLD
                        OUTPUTONLY REQU_ENTRY POSS_ENTRY RIGHT_JUST LEAD_ZEROS _--2A_ENTRY=ASTERISK_ENTRY FIXED_FONT BRIGHT
                        INVISIBLE _--32_DIMENS=TWO_DIMENS BUTT_RIGHT TC_TITLE TC_HEADING TC_SELCOL MATCHCODE REF_FIELD LABELLEFT
                        LABELRIGHT DBLCLICK ~DICT_I_SGN ~DICT_I_FKY ~DICT_I_FKD ~DICT_I_VAL
                        """)
                .derivedIf((field, element) -> element.equals("TEXT")
                        && field.get("FROM_DICT").isPresent()
                        && !List.of("F", "X").contains(field.text("MODIFIC")));
    }

    private static View nativeFields() {
        return View.rows("NAT_FIELDS", "D021S", "D021S")
                .linked("DNUM")
                .columns("""
                        *FNAM DIDX FLG1 FLG2 FLG3 FILL FMB1 FMB2 COLR LENG LINE COLN LTYP LANF LBLK LREP FMKY PAID UCNV TYPE AUTH
                        WNAM DMAC GRP1 GRP2 GRP3 GRP4 ITYP AGLT ADEZ STXT RES1 RES2
                        """)
                .onRead((name, row) -> RAW.forEach(column -> row.set(column, number(row.get(column)))))
                .onWrite((output, row) ->
                        RAW.forEach(column -> row.set(column, raw(row.number(column), column.equals("DIDX")))));
    }

    /** A cell that is no such number counts as zero, and stays in the remainder. */
    private static int number(String base64) {
        try {
            byte[] bytes = Base64.getDecoder().decode(base64);
            return bytes.length > 2 ? 0 : new BigInteger(1, bytes).intValue();
        } catch (IllegalArgumentException e) {
            return 0;
        }
    }

    private static String raw(int number, boolean hasTwoBytes) {
        byte[] bytes =
                hasTwoBytes ? new byte[] {(byte) (number >> Byte.SIZE), (byte) number} : new byte[] {(byte) number};
        return number == 0 ? "" : Base64.getEncoder().encodeToString(bytes);
    }

    /** Older versions of abapGit keep a screen's flow logic in the XML, some with the indentation apart. */
    private static void read(Input input) {
        Tables tables = input.tables();
        Map<String, StringBuilder> inline = new HashMap<>();
        Map<String, Queue<Integer>> indents = new HashMap<>();
        for (Row spaces : tables.remove(SPACES)) {
            indents.computeIfAbsent(spaces.get("DNUM"), _ -> new ArrayDeque<>())
                    .add(Math.clamp(spaces.number("INDENT"), 0, LONGEST_LINE));
            input.hints().child(CONDENSED).set(hintOf(spaces), Flag.TRUE);
        }
        for (Row line : tables.remove("D022S")) {
            Integer indent =
                    indents.getOrDefault(line.get("DNUM"), new ArrayDeque<>()).poll();
            inline.computeIfAbsent(line.get("DNUM"), number -> new StringBuilder())
                    .repeat(' ', indent != null && line.has("LINE") ? indent : 0)
                    .append(line.get("LINE"))
                    .append('\n');
            input.hints().set(Input.INLINE_SOURCE, Flag.TRUE);
        }
        Set<String> withFields = new HashSet<>();
        tables.rows("RPY_DYFATC").forEach(field -> withFields.add(field.get("DNUM")));
        tables.rows("D021S").forEach(field -> withFields.add(field.get("DNUM")));
        for (Row screen : tables.rows("D020S")) {
            String number = screen.get("DNUM");
            if (input.sources().putIfAbsent(Sources.SCREEN + number, Objects.toString(inline.get(number), "")) == null
                    && !inline.containsKey(number)) {
                input.hints().child(WITHOUT_LOGIC).set(hintOf(screen), Flag.TRUE);
            }
            if (!withFields.contains(number)) {
                input.hints().child(STAND_INS).set(hintOf(screen), Flag.TRUE);
            }
            for (Row header : tables.rows("NAT_HEADER")) {
                if (header.is("DNUM", number)) {
                    screen.set("MILI", header.get("MILI"));
                    input.hints().child(NATIVE).set(hintOf(screen), Flag.TRUE);
                }
            }
            int position = 0;
            for (Row field : tables.rows("D021S")) {
                field.fill("COUNTER", field.is("DNUM", number) ? Integer.toString(++position) : "");
            }
        }
    }

    private static void write(Output output) {
        Tables tables = output.writing().tables();
        output.rows("D020T").forEach(title -> title.set("DNUM", title.get("DYNR")));
        Set<String> inNativeForm = new HashSet<>();
        for (Row screen : tables.remove("D020S")) {
            if (screen.has("STAND_IN") && !output.hints().struct(STAND_INS).flag(hintOf(screen))) {
                output.sources().remove(Sources.SCREEN + screen.get("DNUM"));
                continue;
            }
            tables.add("D020S", screen);
            placeFlowLogic(output, screen);
            if (isNative(output, screen)) {
                inNativeForm.add(screen.get("DNUM"));
                tables.add("NAT_HEADER").fillFrom(screen);
            }
        }
        for (String table : List.of("RPY_DYCATT", "RPY_DYFATC", "D021S", "D021T")) {
            tables.retain(table, row -> inNativeForm.contains(row.get("DNUM")) == table.startsWith("D021"));
        }
    }

    /** abapGit reads the native form of any screen but a dialog box. */
    private static boolean isNative(Output output, Row screen) {
        if (screen.is("TYPE", "M") || output.hints().struct(NATIVE).flag(hintOf(screen))) {
            return !screen.is("TYPE", "M");
        }
        if (screen.has("NATIVE")) {
            output.writing()
                    .context()
                    .report(Diagnostic.info(
                                    Codes.ASSUMED,
                                    "A screen was written in abapGit's native form, to keep all its attributes.")
                            .because("native-screen")
                            .withRemedy("Pull it with an abapGit of September 2024 or later.")
                            .at("screens[" + screen.get("DNUM") + "]"));
        }
        return screen.has("NATIVE");
    }

    private static void placeFlowLogic(Output output, Row screen) {
        String number = screen.get("DNUM");
        String source = output.sources().getOrDefault(Sources.SCREEN + number, "");
        if (!source.isEmpty() && output.hints().flag(Input.INLINE_SOURCE)) {
            output.sources().remove(Sources.SCREEN + number);
            Tables tables = output.writing().tables();
            boolean isCondensed = output.hints().struct(CONDENSED).flag(hintOf(screen));
            source.lines().forEach(line -> {
                String text = isCondensed ? line.replaceFirst("^ +", "") : line;
                tables.add("D022S").set("DNUM", number).set("LINE", text);
                if (isCondensed) {
                    tables.add(SPACES)
                            .set("DNUM", number)
                            .set("INDENT", Integer.toString(line.length() - text.length()));
                }
            });
        } else if (source.isEmpty() && output.hints().struct(WITHOUT_LOGIC).flag(hintOf(screen))) {
            output.sources().remove(Sources.SCREEN + number);
        } else {
            output.sources().put(Sources.SCREEN + number, source);
        }
    }

    private static String hintOf(Row screen) {
        return Integer.toString(screen.number("DNUM"));
    }
}
