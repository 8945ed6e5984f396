package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.api.diagnostics.Cause;

/** What abapGit discards of a class. */
public final class ClasPull implements PullRule {

    @Override
    public void check(Pull pull) {
        if (ClasXml.hasTestInclude(pull.object()) && !pull.has("VSEOCLASS.WITH_UNIT_TESTS")) {
            pull.discards(
                    "VSEOCLASS",
                    Cause.of("pull-test-classes", "the test classes of a class without WITH_UNIT_TESTS")
                            .withRemedy("Add <WITH_UNIT_TESTS>X</WITH_UNIT_TESTS> at the end of VSEOCLASS."),
                    "");
        }
    }
}
