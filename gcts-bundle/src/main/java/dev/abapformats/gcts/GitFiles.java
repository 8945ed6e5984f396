package dev.abapformats.gcts;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.GitSupport;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.objects.ReadableRows;
import java.util.List;
import java.util.Optional;

/** gCTS's files as git sees them. */
record GitFiles(FormatPlugin format) implements GitSupport {
    private static final String IN_OBJECT = "**/objects/????/*/";

    @Override
    public List<String> objectFiles() {
        return List.of(IN_OBJECT + "*.abap", IN_OBJECT + "*.txt", IN_OBJECT + "*.asx.*", "**/tabledata/*.asx.*");
    }

    @Override
    public List<String> metadataFiles() {
        return List.of(IN_OBJECT + "*.asx.*");
    }

    /** Only a main file can be read as its object. */
    @Override
    public Optional<Struct> valuesIn(String filename, Bytes content) {
        return format.parseFilename(filename).isPresent() ? Optional.empty() : ReadableRows.of(filename, content);
    }
}
