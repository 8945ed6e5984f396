package dev.abapformats.abapgit.types.web;

import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.toolkit.dictionary.WebTree;
import java.util.Locale;

/** Any MIME object but a folder has a file. A pull looks for one whose whole name is FILE_NAME, then for the URL's end. */
public final class SmimPull implements PullRule {
    @Override
    public void check(Pull pull) {
        boolean isNamedInFull = pull.suffixes().stream()
                .map(suffix -> new FileName(pull.object().key(), suffix).toString())
                .anyMatch(pull.text("EXTRA.FILE_NAME")::equals);
        if (pull.has("URL") && !pull.has("FOLDER") && !isNamedInFull) {
            pull.needsFile(WebTree.nameOf(pull.text("URL")).toLowerCase(Locale.ROOT), "URL", pull.text("URL"));
        }
    }
}
