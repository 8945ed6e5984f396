package dev.abapformats.engine.plugin;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the diagnostics of one object, or of a repository, and completes their place. */
public final class Findings {

    private final @Nullable ObjectEntry entry;
    private final Set<Diagnostic> found = new LinkedHashSet<>();

    /** Findings about no object in particular. */
    public Findings() {
        this.entry = null;
    }

    /** Findings about an object. Each gets its key, and a file's name becomes its path. */
    public Findings(ObjectEntry entry) {
        this.entry = entry;
    }

    /** Records a finding, unless it is known. */
    public synchronized void add(Diagnostic diagnostic) {
        found.add(locate(diagnostic));
    }

    /** The findings in the order of their arrival. */
    public synchronized List<Diagnostic> list() {
        return List.copyOf(found);
    }

    /** A diagnostic with all that is known of its place. */
    public Diagnostic locate(Diagnostic diagnostic) {
        if (entry == null) {
            return diagnostic;
        }
        Diagnostic about = diagnostic.type().isEmpty() ? diagnostic.about(entry.key()) : diagnostic;
        String name = about.file();
        if (!name.isEmpty()) {
            for (String path : entry.files()) {
                if (path.endsWith(name) && FileTree.nameOf(path).length() == name.length()) {
                    return about.in(path);
                }
            }
        }
        return about;
    }
}
