package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import java.util.function.Supplier;

/** What abapGit discards of an interface, and of a class alike. */
public final class IntfPull implements Supplier<PullRule> {
    @Override
    public PullRule get() {
        return IntfPull::check;
    }

    static void check(Pull pull) {
        if (pull.has("I18N_LINES.item.LINES") && !pull.has("LINES")) {
            pull.discards("I18N_LINES", "documentation that exists only in other languages than the original", "");
        }
    }
}
