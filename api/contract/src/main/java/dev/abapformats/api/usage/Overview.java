package dev.abapformats.api.usage;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Which packages of a repository use which, and what it needs from outside. Possible uses do not count.
 *
 * @param format the id of the repository's format
 * @param packages sorted by user, then by used package
 * @param outside sorted by name
 * @param diagnostics what may make the answer incomplete
 */
@ProviderType
public record Overview(String format, List<PackageUse> packages, List<Need> outside, List<Diagnostic> diagnostics) {

    /**
     * That objects of one package use objects of another.
     *
     * @param objects the used objects, sorted
     */
    @ProviderType
    public record PackageUse(String user, String used, List<ObjectKey> objects) {
        /** Copies the list. */
        public PackageUse {
            objects = List.copyOf(objects);
        }
    }

    /**
     * Something that is used and is not in the repository.
     *
     * @param users sorted
     * @param packages those of the users, sorted
     */
    @ProviderType
    public record Need(Named used, List<ObjectKey> users, List<String> packages) {
        /** Copies the lists. */
        public Need {
            users = List.copyOf(users);
            packages = List.copyOf(packages);
        }
    }

    /** Copies the lists. */
    public Overview {
        packages = List.copyOf(packages);
        outside = List.copyOf(outside);
        diagnostics = List.copyOf(diagnostics);
    }
}
