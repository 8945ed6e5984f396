package dev.abapformats.itests.merge;

import dev.abapformats.api.model.AbapObject;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/**
 * Many pairs of edits in one repository, each on an object of its own.
 *
 * @param merged the right result: both edits where they fit, and ours where they do not
 */
record Scene(Repo base, Repo ours, Repo theirs, Repo merged) {
    static Scene of(String format, List<Pair> pairs) throws IOException {
        Repo base = repo(format, pairs, Pair::base);
        return new Scene(
                base,
                repo(format, pairs, pair -> pair.ours().apply(pair.base())).signed(base, "ANNA"),
                repo(format, pairs, pair -> pair.theirs().apply(pair.base())).signed(base, "BRUNO"),
                repo(
                        format,
                        pairs,
                        pair -> pair.conflict().isEmpty()
                                ? pair.both()
                                : pair.ours().apply(pair.base())));
    }

    private static Repo repo(String format, List<Pair> pairs, Function<Pair, AbapObject> version) throws IOException {
        return Repo.of(format, pairs.stream().map(version).toList());
    }
}
