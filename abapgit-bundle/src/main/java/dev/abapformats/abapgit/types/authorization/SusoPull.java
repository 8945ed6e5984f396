package dev.abapformats.abapgit.types.authorization;

import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.toolkit.language.Languages;
import java.util.function.Supplier;

/** abapGit raises an error whenever it exports an authorization object that has no text row in the main language. */
public final class SusoPull implements Supplier<PullRule> {
    private static final String LANGUAGE = "TOBJT.LANGU";

    @Override
    public PullRule get() {
        return pull -> {
            if (!Languages.tagOfKey(pull.text(LANGUAGE)).equals(pull.mainLanguage())) {
                pull.refuses(
                        LANGUAGE,
                        "",
                        "abapGit needs the description in the main language, " + pull.mainLanguage()
                                + ". After a pull without it, the object can be neither compared nor staged.");
            }
        };
    }
}
