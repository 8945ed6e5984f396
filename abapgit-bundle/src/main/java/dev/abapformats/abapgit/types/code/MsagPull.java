package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import java.util.Set;
import java.util.function.Supplier;

/** What abapGit discards of a message class. */
public final class MsagPull implements Supplier<PullRule> {
    @Override
    public PullRule get() {
        return MsagPull::check;
    }

    private static void check(Pull pull) {
        Set<String> numbers = Set.copyOf(pull.texts("T100.T100.MSGNR"));
        if (!numbers.containsAll(pull.texts("T100_TEXTS.item.MSGNR"))) {
            pull.discards("T100_TEXTS", "translations of messages that T100 lacks", "");
        }
    }
}
