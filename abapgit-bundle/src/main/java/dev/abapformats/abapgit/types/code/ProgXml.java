package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.mapping.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The files of a program. */
public final class ProgXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        directory(),
                        screens(),
                        Sections.textPool("TPOOL", "PROG"),
                        Sections.firstTextPool("PROG"),
                        Sections.translatedTextPools("PROG", row -> true),
                        Sections.longTexts("LONGTEXTS", "RE"))
                .source("abap")
                .afterReading(ProgXml::takeFlowLogic)
                .beforeWriting(ProgXml::placeFlowLogic);
    }

    static View directory() {
        return View.structure("PROGDIR", "TRDIR").columns("""
                *NAME -STATE ~SQLX -EDTX -VARCL ~DBAPL ~DBNA ~CLAS TYPE -OCCURS SUBC APPL SECU -CNAM -CDAT -UNAM -UDAT -VERN
                -LEVL RSTAT -RMAND ~RLOAD FIXPT SSET -SDATE -STIME -IDATE -ITIME LDBNAME UCCHECK
                """);
    }

    /** Older versions of abapGit keep a screen's flow logic in the XML. */
    static void takeFlowLogic(Input input) {
        Map<String, StringBuilder> inline = new HashMap<>();
        for (Row line : input.tables().remove("D022S")) {
            inline.computeIfAbsent(line.get("DNUM"), number -> new StringBuilder())
                    .append(line.get("LINE"))
                    .append('\n');
            input.hints().set(Input.INLINE_SOURCE, Flag.TRUE);
        }
        for (Row screen : input.tables().rows("D020S")) {
            input.sources()
                    .putIfAbsent(
                            Sources.SCREEN + screen.get("DNUM"), Objects.toString(inline.get(screen.get("DNUM")), ""));
        }
    }

    static void placeFlowLogic(Output output) {
        for (Row title : output.rows("D020T")) {
            title.set("DNUM", title.get("DYNR"));
        }
        for (Row screen : output.rows("D020S")) {
            output.writing()
                    .tables()
                    .add("CONTAINERS")
                    .set("DNUM", screen.get("DNUM"))
                    .set("TYPE", "SCREEN")
                    .set("NAME", "SCREEN");
            String role = Sources.SCREEN + screen.get("DNUM");
            String source = output.sources().getOrDefault(role, "");
            if (source.isEmpty() || output.hints().flag(Input.INLINE_SOURCE)) {
                output.sources().remove(role);
                source.lines()
                        .forEach(line -> output.writing()
                                .tables()
                                .add("D022S")
                                .set("DNUM", screen.get("DNUM"))
                                .set("LINE", line));
            }
        }
    }

    /** The dictionary leaves the type of a normal screen blank, where abapGit has N. */
    static View screens() {
        return View.rows("DYNPROS", "item", "D020S")
                .sorted("DNUM")
                .with(
                        View.group("HEADER").columns("""
                                ~PROGRAM=PROG *SCREEN=DNUM ~LANGUAGE=SPRA DESCRIPT=DTXT TYPE NEXTSCREEN=FNUM
                                SCREENGROUP=DGRP LINES=NOLI:3 COLUMNS=NOCO:3
                                """),
                        View.rows("CONTAINERS", "RPY_DYCATT", "CONTAINERS")
                                .linked("DNUM")
                                .columns("*TYPE *NAME"),
                        View.rows("FLOW_LOGIC", "RPY_DYFLOW", "D022S")
                                .linked("DNUM")
                                .columns("~LINE"))
                .join("D020T", "DNUM")
                .onWrite((output, row) -> row.fill("TYPE", "N"))
                .onRead((name, row) -> row.set("DYNR", row.get("DNUM"))
                        .set("TYPE", row.get("TYPE").replace("N", "")));
    }
}
