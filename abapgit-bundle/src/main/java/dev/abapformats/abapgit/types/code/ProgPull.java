package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.api.model.Struct;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What abapGit demands of a program, and of a function group's screens alike. */
public final class ProgPull implements Supplier<PullRule> {
    @Override
    public PullRule get() {
        return ProgPull::check;
    }

    /** abapGit takes a longer name for a generated include, and installs nothing but its source. */
    private static final int LONGEST_PLAIN_NAME = 30;

    private static void check(Pull pull) {
        checkFlowLogic(pull);
        for (String section : List.of("TPOOL", "DYNPROS", "CUA", "VARIS", "LONGTEXTS")) {
            if (pull.object().key().name().length() > LONGEST_PLAIN_NAME && pull.has(section)) {
                pull.discards(section, "the texts and screens of a program whose name has over 30 characters", "");
            }
        }
    }

    static void checkFlowLogic(Pull pull) {
        Set<String> listed = new HashSet<>();
        for (Struct screen : pull.rows("DYNPROS.item")) {
            String number = screen.text("HEADER.SCREEN");
            String suffix = "screen_" + FileName.encode(number) + ".abap";
            if (screen.struct("FLOW_LOGIC").isEmpty()) {
                listed.add(suffix);
                pull.needsFile(suffix, "DYNPROS.item.HEADER.SCREEN", number);
            }
        }
        for (String suffix : pull.suffixes()) {
            if (suffix.matches("screen_\\d{4}\\.abap") && !listed.contains(suffix)) {
                pull.in(suffix).discards("", "a flow logic file whose screen the XML lacks, or has with its own", "");
            }
        }
    }
}
