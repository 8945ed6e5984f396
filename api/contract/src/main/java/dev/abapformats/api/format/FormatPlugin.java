package dev.abapformats.api.format;

import dev.abapformats.api.model.AbapObject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A way of keeping ABAP objects in files. Publish one as an OSGi service, list it for {@code ServiceLoader}, or hand it
 * to the registry. A plug-in and all it returns are called from several threads, and touch no file system.
 */
@ConsumerType
public interface FormatPlugin {

    /** What users pass after {@code --format}. It never changes. */
    String id();

    /** One line about the format. */
    String description();

    /** The object types that this format maps to and from the model. May be computed on each call. */
    Set<String> supportedTypes();

    /**
     * The handler for a type. There is one for each supported type, and there may be one for other types, which reads
     * an object as {@linkplain AbapObject#isOpaque() all remainder} and writes that back.
     */
    Optional<FormatHandler> getHandler(String type);

    /** What a file's name, without folders, says in this format; empty if it is no object's file. */
    default Optional<ParsedFilename> parseFilename(String filename) {
        return Optional.empty();
    }

    /** The settings that users may give with {@code --option}. */
    default List<FormatOption> options() {
        return List.of();
    }

    /** Finds the objects of a repository; empty for a write-only format, which is the default. */
    default Optional<RepositoryReader> reader() {
        return Optional.empty();
    }

    /** Places written files; empty for a read-only format. By default all files go into one folder. */
    default Optional<RepositoryWriter> writer() {
        return Optional.of(context -> (object, filename) -> filename);
    }

    /** How the name of an object or of a part is spelled within a file's name, which a remainder may know files by. */
    default String inFilename(String name) {
        return name;
    }

    /** A sentence on what follows in a system if files of this format lack content, shown when a conversion loses any. */
    default Optional<String> lossWarning() {
        return Optional.empty();
    }

    /**
     * The ids of the causes that the format gives to losses which it reports itself. A strict run may accept these even
     * where they do not occur; any other id that does not occur is taken for a slip.
     */
    default Set<String> lossCauses() {
        return Set.of();
    }

    /**
     * What the format mapped in its first release, if it maps more by now; empty otherwise. Files from then lack the
     * rest although nobody deleted it, so its absence alone removes nothing.
     *
     * @return lines of a type and then paths of its values, all separated by blanks, such as {@code PROG
     *     header.description translations.header.description sources.main}; a type may have several lines
     */
    default List<String> firstMappings() {
        return List.of();
    }

    /**
     * What the format mapped in a release whose carry folders do not say what they cover; empty if it maps no more by now.
     *
     * @param generation 1 for the release 1.0, and 2 for 1.1
     * @return lines as for {@link #firstMappings}; {@code path!=VALUE} is a value that was dropped although its path was
     *     mapped, {@code path?} a path at which files from then may hold what nobody wrote, and {@code path~} a source that
     *     may have lost its indentation
     */
    default List<String> releasedMappings(int generation) {
        return generation == 1 ? firstMappings() : List.of();
    }

    /** How git tells and shows this format's files; empty, as by default, if {@code git-setup} should leave them. */
    default Optional<GitSupport> git() {
        return Optional.empty();
    }
}
