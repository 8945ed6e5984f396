package dev.abapformats.abapgit.types.ui;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.model.Struct;
import java.util.HashSet;
import java.util.Set;

/** Each screen of a program or function group needs its flow logic, and each such file its screen. */
public final class FlowLogicFiles implements PullRule {
    @Override
    public void check(Pull pull) {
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
                pull.in(suffix)
                        .discards(
                                "",
                                Cause.of(
                                                "pull-flow-logic-file",
                                                "a flow logic file whose screen the XML lacks, or has with its own")
                                        .withRemedy(
                                                "Add the screen to the XML without FLOW_LOGIC, or remove the file."),
                                "");
            }
        }
    }
}
