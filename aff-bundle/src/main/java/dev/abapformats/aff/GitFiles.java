package dev.abapformats.aff;

import dev.abapformats.api.format.GitSupport;
import java.util.List;
import java.util.stream.Stream;

/** AFF's files as git sees them. They are written to be read, so a diff shows them as they are. */
final class GitFiles implements GitSupport {
    @Override
    public List<String> objectFiles() {
        return Stream.of("abap", "json", "properties", "acds", "abdl", "ddic")
                .flatMap(extension -> Stream.of("*.????." + extension, "*.????.*." + extension))
                .toList();
    }
}
