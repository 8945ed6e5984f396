package dev.abapformats.abapgit.types.system;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import java.util.function.Supplier;

/** What abapGit refuses in a package. */
public final class DevcPull implements Supplier<PullRule> {
    @Override
    public PullRule get() {
        return DevcPull::check;
    }

    private static void check(Pull pull) {
        String name = pull.object().key().name();
        if (name.startsWith("$") && pull.has("DEVC.MAINPACK")) {
            pull.refuses(
                    "DEVC.MAINPACK",
                    "",
                    "The local package " + name + " can be neither a main nor a structure package. Pull into another.");
        }
    }
}
