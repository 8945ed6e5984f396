package dev.abapformats.abapgit.types.web;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.toolkit.dictionary.WebTree;
import java.util.Locale;
import java.util.function.Supplier;

/** Any MIME object but a folder has a file. A pull looks for one whose whole name is FILE_NAME, then for the URL's end. */
public final class SmimPull implements Supplier<PullRule> {
    @Override
    public PullRule get() {
        return pull -> {
            boolean isNamedInFull = pull.suffixes().stream()
                    .map(suffix -> new FileName(pull.object().key(), suffix).toString())
                    .anyMatch(pull.text("EXTRA.FILE_NAME")::equals);
            if (pull.has("URL") && !pull.has("FOLDER") && !isNamedInFull) {
                pull.needsFile(WebTree.nameOf(pull.text("URL")).toLowerCase(Locale.ROOT), "URL", pull.text("URL"));
            }
        };
    }
}
