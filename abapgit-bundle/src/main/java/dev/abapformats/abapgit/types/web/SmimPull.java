package dev.abapformats.abapgit.types.web;

import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.toolkit.dictionary.WebTree;
import java.util.Locale;
import java.util.function.Supplier;

/** Any MIME object but a folder has a file. */
public final class SmimPull implements Supplier<PullRule> {
    @Override
    public PullRule get() {
        return pull -> {
            if (pull.has("URL")
                    && !pull.has("FOLDER")
                    && !pull.suffixes().contains(pull.text("EXTRA.FILE_NAME").toLowerCase(Locale.ROOT))) {
                pull.needsFile(WebTree.nameOf(pull.text("URL")).toLowerCase(Locale.ROOT), "URL", pull.text("URL"));
            }
        };
    }
}
