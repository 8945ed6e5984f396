package dev.abapformats.abapgit.types.ui;

import dev.abapformats.abapgit.pull.ElementRules;
import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.text.Xml;
import java.util.List;

/** What abapGit's importer demands of screens and GUI statuses. */
final class ScreenRules {
    private static final String SCREENS = "DYNPROS.item";

    private ScreenRules() {}

    static void check(Pull pull) {
        pull.rows(SCREENS).forEach(screen -> check(pull, screen));
        unique(pull, "CUA.STA.RSMPE_STAT", "CODE");
        unique(pull, "CUA.FUN.RSMPE_FUNT", "CODE", "TEXTNO");
        unique(pull, "CUA.PFK.RSMPE_PFK", "CODE", "PFNO");
        unique(pull, "CUA.TIT.RSMPE_TITT", "CODE");
    }

    private static void unique(Pull pull, String path, String... elements) {
        ElementRules.unique(pull, path, pull.rows(path), elements);
    }

    private static void check(Pull pull, Struct screen) {
        String number = screen.text("HEADER.SCREEN");
        if (!number.matches("\\d{4}") || screen.text("HEADER.PROGRAM").isEmpty()) {
            pull.refuses(
                    SCREENS + ".HEADER.SCREEN",
                    number,
                    "A screen needs its PROGRAM, and four digits in SCREEN.",
                    "Add PROGRAM and SCREEN to the screen's HEADER.");
        }
        String detail = "It is screen " + number + ".";
        boolean hasNativeForm = !screen.struct("NAT_HEADER").isEmpty();
        boolean isNative = hasNativeForm && List.of("N", "I").contains(screen.text("HEADER.TYPE"));
        List<Struct> fields = rows(screen, "FIELDS.RPY_DYFATC");
        if (isNative ? !fields.isEmpty() : screen.get("NAT_FIELDS").isPresent()) {
            pull.discards(
                    SCREENS + (isNative ? ".FIELDS" : ".NAT_FIELDS"),
                    Cause.of("pull-screen-form", "a screen's fields in the form that its header does not call for")
                            .withRemedy(
                                    "Stage the program again from a system, which writes header and fields to match."),
                    detail);
        } else if (isNative ? screen.get("NAT_FIELDS").isEmpty() : fields.isEmpty()) {
            pull.discards(
                    SCREENS,
                    Cause.of(
                                    "pull-screen-fields",
                                    "the fields that a screen has in the system, since the file gives it none")
                            .withRemedy("Add the screen's fields, or stage the program again from a system."),
                    detail);
        }
        List<String> containers = rows(screen, "CONTAINERS.RPY_DYCATT").stream()
                .map(container -> container.text("NAME"))
                .toList();
        fields.stream()
                .map(field -> field.text("CONT_NAME"))
                .filter(container -> !isNative && !container.isEmpty() && !containers.contains(container))
                .findFirst()
                .ifPresent(container -> pull.refuses(
                        SCREENS + ".FIELDS.RPY_DYFATC.CONT_NAME",
                        container,
                        "A field of screen " + number + " is in the container \"" + container
                                + "\", which CONTAINERS does not list.",
                        "Correct CONT_NAME, or add the container."));
    }

    private static List<Struct> rows(Struct screen, String path) {
        return new ValueList(Xml.elements(screen.get(path).orElse(null))).structs();
    }
}
