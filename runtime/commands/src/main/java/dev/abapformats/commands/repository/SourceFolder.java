package dev.abapformats.commands.repository;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.operations.Source;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of a source as the user named it, so that editors and CI can follow the paths in findings. */
record SourceFolder(Path folder) {
    private static final SourceFolder NOWHERE = new SourceFolder(Path.of(""));

    /** Inside a zip or a revision, paths stay as they are. */
    static SourceFolder of(Source source) {
        return source.path()
                .filter(Files::isDirectory)
                .map(folder -> new SourceFolder(folder.normalize()))
                .orElse(NOWHERE);
    }

    /** The folder relative to a directory; nowhere if it is outside. */
    SourceFolder within(Path directory) {
        Path absolute = directory.resolve(folder.toString()).normalize();
        return absolute.startsWith(directory) ? new SourceFolder(directory.relativize(absolute)) : NOWHERE;
    }

    String locate(String file) {
        String prefix = folder.toString().replace(File.separatorChar, '/');
        return prefix.isEmpty() || file.isEmpty() ? file : prefix + "/" + file;
    }

    /** For tools that drop a finding without a file: one about the whole repository is put on its folder. */
    Diagnostic anchor(Diagnostic finding) {
        return finding.file().isEmpty() ? finding.in(locate(".").replaceFirst("/\\.$", "")) : locate(finding);
    }

    Diagnostic locate(Diagnostic finding) {
        return finding.in(locate(finding.file()));
    }
}
