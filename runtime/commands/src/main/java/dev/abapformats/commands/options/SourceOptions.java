package dev.abapformats.commands.options;

import dev.abapformats.api.operations.Source;
import picocli.CommandLine.Option;

/** What a user may say about a source, as a picocli mixin. */
public final class SourceOptions {

    @Option(names = "--from", paramLabel = "ID", description = "The source's format, if it is not to be detected.")
    private String format = "";

    @Option(
            names = "--package",
            converter = PackageName.class,
            paramLabel = "NAME",
            description = "The root package, for a source that does not store it.")
    private String rootPackage = "";

    public Source at(Source source) {
        return source.withFormat(format).withRootPackage(rootPackage);
    }
}
