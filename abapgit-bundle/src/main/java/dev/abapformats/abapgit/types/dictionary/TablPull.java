package dev.abapformats.abapgit.types.dictionary;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import java.util.function.Supplier;

/** What abapGit demands of a table, and discards of it. */
public final class TablPull implements Supplier<PullRule> {
    @Override
    public PullRule get() {
        return TablPull::check;
    }

    private static void check(Pull pull) {
        boolean isOnDatabase = pull.text("DD02V.TABCLASS").equals("TRANSP") && !pull.has("DD02V.IS_GTT");
        if (isOnDatabase && !pull.has("DD09L")) {
            pull.refuses(
                    "DD02V.TABCLASS",
                    "",
                    "A database table cannot be activated without its technical settings. Add DD09L.");
        }
        if (!pull.texts("DD12V.DD12V.INDEXNAME").containsAll(pull.texts("DD17V.DD17V.INDEXNAME"))) {
            pull.discards("DD17V", "the fields of an index that DD12V lacks", "");
        }
    }
}
