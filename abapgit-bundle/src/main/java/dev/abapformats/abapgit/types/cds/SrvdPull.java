package dev.abapformats.abapgit.types.cds;

import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** abapGit checks three elements of a service definition before it reads any. */
public final class SrvdPull implements Supplier<PullRule> {
    @Override
    public PullRule get() {
        return SrvdPull::check;
    }

    private static void check(Pull pull) {
        List<String> missing = Stream.of("DESCRIPTION", "LANGUAGE", "MASTER_LANGUAGE")
                .filter(element -> !pull.has("SRVD." + element))
                .toList();
        if (!missing.isEmpty()) {
            pull.refuses(
                    "SRVD",
                    "",
                    "abapGit needs a description and both languages here. Add " + String.join(", ", missing) + ".");
        }
    }
}
