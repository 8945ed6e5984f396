package dev.abapformats.commands.options;

import dev.abapformats.api.operations.Selection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that choose objects, as a picocli mixin. */
public final class SelectionOptions {

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            split = ",",
            description = "Only objects of these types, such as CLAS,INTF.")
    private List<String> types = new ArrayList<>();

    @Option(
            names = "--name",
            paramLabel = "PATTERN",
            split = ",",
            description = "Only objects with such names, as NAME or TYPE:NAME; * stands for any text.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--names-from",
            paramLabel = "FILE",
            description = "As --name, for the names in a file, one to a line.")
    private List<Path> nameLists = new ArrayList<>();

    @Option(
            names = "--in-package",
            paramLabel = "NAME",
            split = ",",
            description = "Only objects in these packages and their subpackages.")
    private List<String> packages = new ArrayList<>();

    @Option(names = "--exclude-type", paramLabel = "TYPE", split = ",", description = "No objects of these types.")
    private List<String> excludedTypes = new ArrayList<>();

    /** The selection, for a source. */
    public Selection selection() throws IOException {
        // A list may be a pipe, which can be read only once.
        while (!nameLists.isEmpty()) {
            names.addAll(NameList.read(nameLists.removeFirst()));
        }
        return Selection.ALL
                .withTypes(types)
                .withNames(names)
                .withPackages(packages)
                .withoutTypes(excludedTypes);
    }
}
