package dev.abapformats.abapgit;

import dev.abapformats.api.format.GitSupport;
import java.util.List;
import java.util.stream.Stream;

/** abapGit's files as git sees them: {@code name.type.extension}, with further parts before the extension. */
final class GitFiles implements GitSupport {
    @Override
    public List<String> objectFiles() {
        return Stream.of("abap", "xml", "json", "po", "as*", "srvdsrv")
                .flatMap(extension -> Stream.of("*.????." + extension, "*.????.*." + extension))
                .toList();
    }

    /**
     * XML with a further part in its name is a payload, such as a transformation's source, or says next to nothing. The
     * views of a UI5 application end like those of the dictionary.
     */
    @Override
    public List<String> metadataFiles() {
        return List.of("*.????.xml", "!*.????.*.????.xml", "!**/webapp/**/*.view.xml");
    }
}
