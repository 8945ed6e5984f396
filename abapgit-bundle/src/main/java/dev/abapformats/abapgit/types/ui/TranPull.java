package dev.abapformats.abapgit.types.ui;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.model.Struct;

/** abapGit creates a transaction through SAP's interfaces, which take less than its rows hold. */
public final class TranPull implements PullRule {

    @Override
    public void check(Pull pull) {
        Struct general = pull.object().properties().struct("generalInformation");
        if (general.flag("dialogTransaction.isAreaMenu")) {
            pull.discards(
                    "TSTC.CINFO",
                    Cause.of("pull-area-menu", "the kind of an area menu")
                            .withRemedy("Create the area menu in SE43, and leave it out of the repository."),
                    "abapGit creates a dialog transaction.");
        }
        if (!general.text("lockStatus").isEmpty()) {
            pull.discards(
                    "TSTC.CINFO",
                    Cause.of("pull-transaction-lock", "the lock of a transaction")
                            .withRisk("Users can start the locked transaction.")
                            .withRemedy("Lock it again in SM01."),
                    "");
        }
        if (pull.has("TSTCC.S_SERVICE") && !general.text("transactionType").equals("ooTransaction")) {
            pull.discards(
                    "TSTCC.S_SERVICE", Cause.of("pull-transaction-service", "the web service of a transaction"), "");
        }
    }
}
