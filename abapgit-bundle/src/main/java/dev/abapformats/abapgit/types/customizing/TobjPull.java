package dev.abapformats.abapgit.types.customizing;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.api.diagnostics.Codes;

/** abapGit installs the maintenance object that the XML names, whatever the file is called. */
public final class TobjPull implements PullRule {
    @Override
    public void check(Pull pull) {
        String name = pull.text("OBJH.OBJECTNAME");
        String kind = pull.text("OBJH.OBJECTTYPE");
        String own = pull.object().key().name();
        int end = own.length() - 1;
        if (!name.isEmpty()
                && !kind.isEmpty()
                && !(name.equals(own.substring(0, end).stripTrailing()) && kind.equals(own.substring(end)))) {
            pull.fails(
                    Codes.NAME_MISMATCH,
                    "OBJH.OBJECTNAME",
                    name,
                    "The file is named after " + own + " but describes " + name + " of kind " + kind
                            + ". Correct one of the two names.");
        }
    }
}
