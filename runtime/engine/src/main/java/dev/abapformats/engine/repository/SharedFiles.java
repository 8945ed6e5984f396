package dev.abapformats.engine.repository;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.support.IoFailures;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Tells whether two repositories of one format differ in the files that their objects have only a share of. */
final class SharedFiles {
    private final OpenRepository own;
    private final Map<Question, Boolean> answers = new ConcurrentHashMap<>();

    private record Question(OpenRepository other, String type) {}

    SharedFiles(OpenRepository own) {
        this.own = own;
    }

    /** If they do not, an object of this type may have changed although its own files are the same. */
    boolean agreeWith(OpenRepository other, String type) {
        return !own.format().supports(type)
                || answers.computeIfAbsent(
                        new Question(other, type),
                        question -> contents(own, type).equals(contents(other, type)));
    }

    private static List<Bytes> contents(OpenRepository repository, String type) {
        GuardedFormat format = repository.format();
        FormatHandler handler = format.handler(type);
        return repository.objects().stream()
                .filter(entry -> !format.supports(entry.key().type()))
                .flatMap(entry -> entry.files().stream())
                .filter(path -> format.call(() -> handler.isShare(FileTree.nameOf(path))))
                .map(path -> IoFailures.read(repository.tree(), path))
                .toList();
    }
}
